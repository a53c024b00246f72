import { onScopeDispose, watch } from 'vue'
import { listenToPage } from '../../src/dom/listen.js'
import type { PickerCause } from '../../src/picker/Picker.js'
import type { Search } from '../useCombobox/Search.js'

/** The ways to close the list that accept what the input shows. Escape is not one, nor is the app's closing it. */
const ACCEPTING = ['focus-out', 'outside-press', 'trigger-press', 'list-navigation']

/** While the list shows: makes the suggestion in the input the value, when the user leaves or the form is submitted. */
export function useInlineCompletion(autocomplete: Search & { readonly suggestion: string | undefined }) {
  const { popup, view, list } = autocomplete
  /** One departure may both take focus and close the list. The owner is asked once. */
  let isAsked = false
  watch(
    () => autocomplete.suggestion,
    () => (isAsked = false),
    { flush: 'sync' },
  )

  function accept(cause: PickerCause) {
    const { suggestion } = autocomplete
    if (isAsked || suggestion === undefined || suggestion === autocomplete.text || !autocomplete.isEditable)
      return
    isAsked = true
    autocomplete.change(suggestion, cause)
  }

  // These run in the capture phase, so the app's own listeners see the new value.
  const nearby = view.input ?? list.element!
  listenToPage(nearby, 'blur', (event) => {
    if (event.composedPath().includes(view.input!)) accept({ reason: 'focus-out', event })
  })
  listenToPage(nearby, 'submit', (event) => {
    const [form] = event.composedPath()
    if (autocomplete.inputs.some((input) => input.form === form)) accept({ reason: 'none', event })
  })
  onScopeDispose(() => {
    const { reason = 'none', event } = popup.closing ?? {}
    if (ACCEPTING.includes(reason) && !autocomplete.options.inline) accept({ reason, event } as PickerCause)
  })
}
