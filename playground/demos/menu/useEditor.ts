import { useRefHistory } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'

/** The commands of a small text editor, for the `<textarea ref="field">` of the calling component. */
export function useEditor() {
  const field = useTemplateRef<HTMLTextAreaElement>('field')
  const text = ref(
    'A plinth is the block that a statue stands on. Nobody comes to look at it.',
  )
  const clipboard = ref(' It holds all the weight.')
  const { undo, canUndo } = useRefHistory(text)

  /** With nothing selected, a command applies to the whole text. */
  function takeSelection() {
    const { selectionStart, selectionEnd } = field.value!
    if (selectionStart === selectionEnd) field.value!.select()
    return text.value.slice(
      field.value!.selectionStart,
      field.value!.selectionEnd,
    )
  }

  function replaceSelection(replacement: string) {
    const { selectionStart, selectionEnd } = field.value!
    field.value!.setRangeText(replacement, selectionStart, selectionEnd, 'end')
    text.value = field.value!.value
  }

  function copy() {
    clipboard.value = takeSelection() || clipboard.value
  }

  function cut() {
    copy()
    replaceSelection('')
  }

  const command = (name: string, action: () => void, disabled = false) => ({
    name,
    disabled,
    run() {
      field.value!.focus()
      action()
    },
  })

  const commands = computed(() => [
    command('Cut', cut),
    command('Copy', copy),
    command('Paste', () => replaceSelection(clipboard.value)),
    command('Capitalise', () =>
      replaceSelection(takeSelection().toUpperCase()),
    ),
    command('Select all', () => field.value!.select()),
    command('Undo', undo, !canUndo.value),
  ])

  return { text, commands }
}
