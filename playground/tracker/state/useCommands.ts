import { computed } from 'vue'
import { isDark } from '../../isDark'
import type { IconName } from '../ui/icons'
import { keyOf, nameOf, type Status } from './issue'
import { useTracker } from './tracker'

/** A command of the palette. It is shown with an icon or with a status symbol. */
export interface Command {
  label: string
  icon?: IconName
  status?: Status
  run: () => void
}

/** What the palette offers now, in groups. */
export function useCommands() {
  const { issues, filters, sorting, selection, actions, jumpTo } = useTracker()

  const general: Command[] = [
    { label: 'New issue', icon: 'plus', run: () => actions.create() },
    { label: 'Show open issues', icon: 'filter', run: () => (filters.criteria.view = 'Open') },
    { label: 'Clear filters', icon: 'close', run: filters.clear },
    { label: 'Sort by priority', icon: 'arrow', run: () => sorting.sortBy('Priority') },
    { label: 'Switch theme', icon: 'moon', run: () => (isDark.value = !isDark.value) },
    { label: 'Restore the sample issues…', icon: 'undo', run: actions.reset },
  ]

  const forSelection = computed((): Command[] => {
    const chosen = selection.issues.value
    if (!chosen.length) return []
    const name = nameOf(chosen)
    return [
      {
        label: `Mark ${name} as done`,
        status: 'Done',
        run: () => actions.change(chosen, { status: 'Done' }),
      },
      { label: `Delete ${name}…`, icon: 'trash', run: () => actions.remove(chosen) },
    ]
  })

  const jumps = computed(() =>
    issues.value
      .toSorted((a, b) => b.id - a.id)
      .map((issue): Command => ({
        label: `${keyOf(issue)} ${issue.title}`,
        status: issue.status,
        run: () => jumpTo(issue),
      })),
  )

  return computed(() =>
    [
      { name: 'Selection', items: forSelection.value },
      { name: 'Commands', items: general },
      { name: 'Jump to', items: jumps.value },
    ].filter(({ items }) => items.length),
  )
}
