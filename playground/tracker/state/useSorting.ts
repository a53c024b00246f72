import { computed, reactive, type Ref } from 'vue'
import { priorities, statuses, type Issue } from './issue'

const comparisons = {
  ID: (a, b) => a.id - b.id,
  Title: (a, b) => a.title.localeCompare(b.title),
  Status: (a, b) => statuses.indexOf(a.status) - statuses.indexOf(b.status),
  Priority: (a, b) => priorities.indexOf(a.priority) - priorities.indexOf(b.priority),
  Team: (a, b) => a.team.localeCompare(b.team),
  // An issue with no due date comes last.
  Due: (a, b) => (a.due ?? 'none').localeCompare(b.due ?? 'none'),
} satisfies Record<string, (a: Issue, b: Issue) => number>

export type Column = keyof typeof comparisons
export const columns = Object.keys(comparisons) as Column[]

export function useSorting(issues: Ref<Issue[]>) {
  const order = reactive<{ column: Column; descending: boolean }>({ column: 'ID', descending: true })

  const compare = (a: Issue, b: Issue) =>
    comparisons[order.column](a, b) * (order.descending ? -1 : 1) || b.id - a.id

  /** Sorting by the same column again reverses the order. */
  function sortBy(column: Column) {
    order.descending = column === order.column && !order.descending
    order.column = column
  }

  return { order, sortBy, sorted: computed(() => issues.value.toSorted(compare)) }
}
