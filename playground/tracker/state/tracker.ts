import { useMediaQuery } from '@vueuse/core'
import { inject, provide, shallowRef, type InjectionKey } from 'vue'
import type { Issue } from './issue'
import { useActions } from './useActions'
import { useFilters } from './useFilters'
import { useIssues } from './useIssues'
import { usePaging } from './usePaging'
import { useSelection } from './useSelection'
import { useSorting } from './useSorting'

function createTracker() {
  const store = useIssues()
  const filters = useFilters(store.all)
  const sorting = useSorting(filters.found)
  const paging = usePaging(sorting.sorted, [filters.criteria, sorting.order])
  /** The issue whose row should get focus. The table moves focus after it has rendered. */
  const issueToFocus = shallowRef<Issue>()

  function focusRow(issue: Issue) {
    paging.turnTo(issue)
    issueToFocus.value = issue
  }

  function jumpTo(issue: Issue) {
    if (!filters.found.value.includes(issue)) filters.clear()
    focusRow(issue)
  }

  return {
    issues: store.all,
    isKept: store.isKept,
    filters,
    sorting,
    paging,
    selection: useSelection(paging.rows),
    actions: useActions(store, focusRow, filters.getOpenProject),
    issueToFocus,
    jumpTo,
    isNarrow: useMediaQuery('(width < 1120px)'),
  }
}

const TRACKER: InjectionKey<ReturnType<typeof createTracker>> = Symbol('tracker')

export function provideTracker() {
  const tracker = createTracker()
  provide(TRACKER, tracker)
  return tracker
}

export const useTracker = () => inject(TRACKER)!
