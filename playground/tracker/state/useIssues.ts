import { useStorage } from '@vueuse/core'
import { ref } from 'vue'
import type { Draft, Issue } from './issue'
import { parseIssues } from './parseIssues'
import { sampleIssues } from './sampleIssues'

const highestId = (issues: Issue[]) => issues.reduce((highest, { id }) => Math.max(highest, id), 0)

/**
 * The issues, stored in `localStorage` and shared between tabs. Issues are never changed in place, so undo only has to
 * restore the old objects.
 */
export function useIssues() {
  /** False once storage has been denied or found full. The app then works from memory. */
  const isKept = ref(true)
  // With no storage given, VueUse catches the error of a browser that denies it.
  const all = useStorage('plinth-tracker-issues', sampleIssues, undefined, {
    shallow: true,
    deep: false,
    writeDefaults: false,
    serializer: { read: (text) => parseIssues(text) ?? sampleIssues, write: JSON.stringify },
    onError: () => (isKept.value = false),
  })
  let lastId = highestId(sampleIssues)

  const without = (issues: Issue[]) => all.value.filter(({ id }) => !issues.some((issue) => issue.id === id))

  /** Adds issues, or replaces those that have the same ids. */
  function put(issues: Issue[]) {
    all.value = [...without(issues), ...issues]
  }

  function remove(issues: Issue[]) {
    all.value = without(issues)
  }

  function create(draft: Draft, project: string) {
    lastId = Math.max(lastId, highestId(all.value)) + 1
    const issue = { ...draft, id: lastId, project }
    put([issue])
    return issue
  }

  return { all, isKept, put, remove, create }
}
