import { shallowRef } from 'vue'
import type { Draft, Issue } from './issue'
import { sampleIssues } from './sampleIssues'

/** The issues, in memory. None is changed in place, so to undo is to put the old ones back. */
export function useIssues() {
  const all = shallowRef(sampleIssues)
  let lastId = Math.max(...sampleIssues.map(({ id }) => id))

  const without = (issues: Issue[]) => all.value.filter(({ id }) => !issues.some((issue) => issue.id === id))

  /** Adds issues, or replaces those that have the same ids. */
  function put(issues: Issue[]) {
    all.value = [...without(issues), ...issues]
  }

  function remove(issues: Issue[]) {
    all.value = without(issues)
  }

  function create(draft: Draft) {
    const issue = { ...draft, id: ++lastId }
    put([issue])
    return issue
  }

  return { all, put, remove, create }
}
