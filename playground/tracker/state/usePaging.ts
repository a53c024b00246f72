import { computed, ref, watch, type Ref } from 'vue'
import type { Issue } from './issue'

export const PAGE_SIZE = 10

/** `query` is what chooses and orders the issues. A change of it leads back to the first page. */
export function usePaging(issues: Ref<Issue[]>, query: object[]) {
  const chosen = ref(1)
  const page = computed({
    get: () => Math.min(chosen.value, Math.ceil(issues.value.length / PAGE_SIZE) || 1),
    set: (to) => (chosen.value = to),
  })
  watch(query, () => (chosen.value = 1), { flush: 'sync' })

  function turnTo({ id }: Issue) {
    const index = issues.value.findIndex((issue) => issue.id === id)
    if (index >= 0) chosen.value = Math.floor(index / PAGE_SIZE) + 1
  }

  const rows = computed(() => issues.value.slice((page.value - 1) * PAGE_SIZE, page.value * PAGE_SIZE))
  return { page, rows, turnTo }
}
