import { useRefHistory } from '@vueuse/core'
import { computed, nextTick, ref, useTemplateRef } from 'vue'

/** The commands of a small text editor, for the `<textarea ref="field">` of the calling component. */
export function useEditor() {
  const field = useTemplateRef<HTMLTextAreaElement>('field')
  const text = ref(
    'A plinth is the block that a statue stands on. Nobody comes to look at it.',
  )
  const selected = ref('')
  const clipboard = ref('')
  const { undo, redo, canUndo, canRedo } = useRefHistory(text)

  function readSelection() {
    selected.value = text.value.slice(
      field.value!.selectionStart,
      field.value!.selectionEnd,
    )
  }

  function replaceSelection(replacement: string) {
    const { selectionStart, selectionEnd } = field.value!
    field.value!.setRangeText(replacement, selectionStart, selectionEnd, 'end')
    text.value = field.value!.value
  }

  const copy = () => (clipboard.value = selected.value)
  const command = (name: string, enabled: unknown, action: () => unknown) => ({
    name,
    disabled: !enabled,
    run() {
      field.value!.focus()
      action()
      nextTick(readSelection)
    },
  })

  const commands = computed(() => [
    command('Undo', canUndo.value, undo),
    command('Redo', canRedo.value, redo),
    command('Cut', selected.value, () => copy() && replaceSelection('')),
    command('Copy', selected.value, copy),
    command('Paste', clipboard.value, () => replaceSelection(clipboard.value)),
    command('Select all', text.value, () => field.value!.select()),
  ])

  return { text, commands, readSelection }
}
