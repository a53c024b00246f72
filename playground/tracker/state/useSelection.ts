import { computed, ref, watch, type Ref } from 'vue'
import type { Issue } from './issue'

export function useSelection(rows: Ref<Issue[]>) {
  const ids = ref<number[]>([])
  const issues = computed(() => rows.value.filter(({ id }) => ids.value.includes(id)))

  // A row that has been filtered away, paged away or deleted does not come back selected.
  watch(rows, () => (ids.value = issues.value.map(({ id }) => id)))

  return { ids, issues }
}
