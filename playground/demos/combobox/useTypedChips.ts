import { ref, type Ref } from 'vue'

/**
 * Makes Enter after typing only ever add a chip. By default it would remove a
 * match that is already chosen, and submit the form when nothing matches.
 */
export function useTypedChips(chosen: Ref<string[]>) {
  const text = ref('')
  const open = ref(false)
  const highlighted = ref<string>()

  function onEnter(event: KeyboardEvent) {
    if (event.isComposing || !text.value.trim()) return
    const match = highlighted.value
    if (match && !chosen.value.includes(match)) return

    event.preventDefault()
    event.preventBaseUIHandler()
    // Text that matches nothing stays, for the user to mend.
    if (!match) return
    text.value = ''
    open.value = false
  }

  return { text, open, highlighted, onEnter }
}
