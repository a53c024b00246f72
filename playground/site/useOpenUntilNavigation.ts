import { onScopeDispose, ref } from 'vue'
import { useRouter } from 'vue-router'

/** The state of a dialog that holds links. Following one closes it, and leaves focus to the new page. */
export function useOpenUntilNavigation() {
  const open = ref(false)
  onScopeDispose(useRouter().afterEach(() => (open.value = false)))
  return open
}
