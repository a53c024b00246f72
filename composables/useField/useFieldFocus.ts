import { useTimeoutFn } from '@vueuse/core'
import { effectScope, onScopeDispose, watch, type EffectScope } from 'vue'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { listen } from '../../src/dom/listen.js'
import { isLeaving } from '../../src/form/nativeEvents.js'

/**
 * The events that end a press. `mouseup` is not sent if the press opens a context menu or a native list, or starts a
 * drag.
 */
const PRESS_ENDS = ['mouseup', 'contextmenu', 'dragend', 'keydown', 'change'] as const

export interface FieldFocusOptions {
  /** Whether focus is in a popup that counts as part of the element. */
  isFocusInPopup(): boolean
  onFocusChange(isFocused: boolean): void
  /** Called in a scope that lasts from when focus enters until `onEnd`. */
  whileFocused(): void
  /**
   * Called after focus has left. If a press moved focus, this waits for the press to end, because an error message that
   * appeared sooner could move the element that is being pressed.
   */
  onEnd(): void
}

/** Tracks focus entering and leaving an element, until the scope ends. */
export function useFieldFocus(
  element: HTMLElement,
  { isFocusInPopup, onFocusChange, whileFocused, onEnd }: FieldFocusOptions,
) {
  let focusScope: EffectScope | undefined
  let isPressed = false

  function end() {
    focusScope = void focusScope?.stop()
    onFocusChange(false)
    onEnd()
  }

  function enter() {
    if (!focusScope) {
      focusScope = effectScope(true)
      focusScope.run(followPresses)
      focusScope.run(whileFocused)
    }
    onFocusChange(true)
  }

  function leave(event: FocusEvent) {
    if (!isLeaving(event) || isFocusInPopup()) return
    onFocusChange(false)
    if (!isPressed) end()
  }

  function followPresses() {
    const afterClick = useTimeoutFn(() => isFocusInPopup() || hasFocusWithin(element) || end(), 0, {
      immediate: false,
    })
    isPressed = false
    watch(isFocusInPopup, () => isPressed || afterClick.start(), { flush: 'post' })
    listen(element.ownerDocument, 'mousedown', () => (isPressed = true))
    for (const type of PRESS_ENDS) {
      listen(element.ownerDocument, type, (event) => {
        // Ignore the `change` that the field's own input fires when the press takes focus from it.
        if (!isPressed || (type === 'change' && event.composedPath().includes(element))) return
        isPressed = false
        afterClick.start()
      })
    }
  }

  // A form may have hundreds of fields, so a field has no watcher until it gets focus.
  element.addEventListener('focusin', enter)
  element.addEventListener('focusout', leave)
  if (hasFocusWithin(element)) enter()
  onScopeDispose(() => {
    element.removeEventListener('focusin', enter)
    element.removeEventListener('focusout', leave)
    focusScope?.stop()
    onFocusChange(false)
  })
}
