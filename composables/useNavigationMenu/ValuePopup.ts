import { toRaw } from 'vue'
import { Popup, type RequestDetails } from '../../src/popup/Popup.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Controlled } from '../../src/reactivity/Controlled.js'
import type { Emit } from '../../src/reactivity/emit.js'

/** A popup whose state is the value of the open trigger. Without a popup element, the viewport takes its place. */
export class ValuePopup extends Popup {
  constructor(
    private readonly choice: Controlled<unknown>,
    isOpen: () => boolean,
    emit: Emit,
    private readonly isNested: boolean,
  ) {
    super(
      {
        get open() {
          return isOpen()
        },
      },
      emit,
    )
  }

  get isInline() {
    return !super.surface && !!this.view.viewport
  }

  /** True for an inline menu inside another menu's content. Such a menu always shows one item. */
  get isFixed() {
    return this.isNested && this.isInline
  }

  override get surface() {
    return super.surface ?? this.view.viewport
  }

  /**
   * Requests only the value. The active trigger changes when the value does, because the app may refuse the change.
   */
  protected override ask(open: boolean, trigger: Trigger | undefined, details: RequestDetails) {
    if (!open && this.isFixed && details.reason !== 'imperative-action') return false
    return this.choice.request(open ? toRaw(trigger!.options.value) : null, details)
  }
}
