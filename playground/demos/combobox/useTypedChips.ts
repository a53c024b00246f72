import { ref, type Ref } from 'vue'

/**
 * After typing, Enter only adds a chip. By default, Enter would remove a match that is already chosen, and submit the
 * form when nothing matches.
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
    // Text that matches nothing is kept, so that the user can correct it.
    if (!match) return
    text.value = ''
    open.value = false
  }

  return { text, open, highlighted, onEnter }
}
