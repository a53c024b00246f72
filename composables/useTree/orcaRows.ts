// What Orca needs, beyond ARIA, to tell the state of a tree's rows.
import { watch } from 'vue'
import { mayUseOrca } from '../../src/aria/orca.js'
import { focusedNear } from '../../src/dom/focus.js'
import type { TreeModel } from './TreeModel.js'

export function textOfCheck({ config }: TreeModel, state: boolean | 'mixed') {
  if (state === 'mixed') return config?.messages.partlyChecked ?? 'partly checked'
  return state ? (config?.messages.checked ?? 'checked') : (config?.messages.notChecked ?? 'not checked')
}

const textOfBranch = ({ config }: TreeModel, isExpanded: boolean) =>
  isExpanded ? (config?.messages.expanded ?? 'expanded') : (config?.messages.collapsed ?? 'collapsed')

/**
 * When a row is removed, as by closing its branch, Orca takes it for the focused row. Until focus moves, it then ignores
 * what happens to the real one. So those changes are announced.
 */
export function useOrcaRowChanges(tree: TreeModel) {
  let isIgnored = false

  function read() {
    const node = tree.rows.nodeOf(tree.list.highlight.current)
    const check = node && tree.hasChecks.value ? tree.checks.stateOf(node) : undefined
    return {
      key: node?.key,
      count: tree.rows.items.length,
      expanded: node && tree.rows.isExpanded(node),
      check,
    }
  }

  watch(
    read,
    (now, before) => {
      // A virtualizer puts each row in an element of its own, which Orca can tell from a row.
      const isRowRemoved = now.count < before.count && !tree.list.virtual.value
      isIgnored = now.key === before.key && (isIgnored || isRowRemoved)
      const row = tree.list.highlightedElement
      if (!isIgnored || !row || focusedNear(row) !== row || !mayUseOrca(row)) return
      const { expanded, check } = now
      if (expanded !== undefined && expanded !== before.expanded) tree.say(() => textOfBranch(tree, expanded))
      else if (check !== undefined && check !== before.check) tree.say(() => textOfCheck(tree, check))
    },
    { flush: 'post' },
  )
}
