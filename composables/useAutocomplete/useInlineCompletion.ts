import { onScopeDispose, watch } from 'vue'
import { listenToPage } from '../../src/dom/listen.js'
import type { PickerCause } from '../../src/picker/Picker.js'
import type { Search } from '../useCombobox/Search.js'

/** The reasons for closing that accept the suggestion. Escape does not, and nor does the app closing the popup. */
const ACCEPTING = ['focus-out', 'outside-press', 'trigger-press', 'list-navigation']

/** Makes the suggestion in the input the value when the user leaves the input or submits the form. */
export function useInlineCompletion(autocomplete: {
  readonly search: Search
  readonly suggestion: string | undefined
}) {
  const { control, picker, view, options } = autocomplete.search
  const { popup, list } = picker
  /** Leaving the input both fires `blur` and closes the popup, but must request only one change. */
  let isAsked = false
  watch(
    () => autocomplete.suggestion,
    () => (isAsked = false),
    { flush: 'sync' },
  )

  function accept(cause: PickerCause) {
    const { suggestion } = autocomplete
    if (isAsked || suggestion === undefined || suggestion === control.text || !control.isEditable) return
    isAsked = true
    control.change(suggestion, cause)
  }

  // These run in the capture phase, so the app's own listeners see the new value.
  const nearby = view.input ?? list.root!
  listenToPage(nearby, 'blur', (event) => {
    if (event.composedPath().includes(view.input!)) accept({ reason: 'focus-out', event })
  })
  listenToPage(nearby, 'submit', (event) => {
    const [form] = event.composedPath()
    if (control.inputs.some((input) => input.form === form)) accept({ reason: 'none', event })
  })
  onScopeDispose(() => {
    const { reason = 'none', event } = popup.closing ?? {}
    if (ACCEPTING.includes(reason) && !options.inline) accept({ reason, event } as PickerCause)
  })
}
