import { describeForOrca } from '../../src/aria/describeForOrca.js'
import { isForInnerControl } from '../../src/press/innerControl.js'
import { disable } from '../../src/press/pressableProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import { dropUnder } from './dropUnder.js'
import type { Moving } from './Moving.js'
import { textOfCheck } from './orcaRows.js'
import type { TreeModel } from './TreeModel.js'
import type { TreeItemState, TreeKey } from './useTree.types.js'

/** A row's public state, and the rest that its element shows. */
export interface RowState extends TreeItemState {
  level: number
  position: number
  setSize: number
  isTabStop: boolean
  isSelectable: boolean
  hasChecks: boolean
  isTreeDisabled: boolean
}

/** It is `undefined` for a row that no longer shows. Such a row may be rendered for one more moment. */
export function rowState(moving: Moving, key: TreeKey): RowState | undefined {
  const { tree } = moving
  const node = tree.rows.nodeOf(key)
  if (!node) return
  const expanded = !!tree.rows.isExpanded(node)
  const hasChecks = tree.hasChecks.value
  const check = hasChecks && tree.checks.stateOf(node)
  const isSelectable = tree.canSelect(node)
  return {
    branch: node.isBranch,
    expanded,
    selected: isSelectable && tree.selection.keys.has(key),
    highlighted: tree.list.highlight.isOn(key),
    disabled: tree.isNodeDisabled(node),
    checked: check === true,
    indeterminate: check === 'mixed',
    loading: expanded && node.isUnloaded,
    failed: tree.rows.hasFailed(node),
    dragging: moving.carries(key),
    dropPosition: moving.positionOn(key),
    level: node.row.level,
    position: node.position,
    setSize: node.setSize,
    isTabStop: tree.tabStop.isOn(key),
    isSelectable,
    hasChecks,
    isTreeDisabled: tree.isOff,
  }
}

/** The part of a row's state that users get. */
export const publicState = (state: Partial<RowState> = {}): TreeItemState => ({
  branch: !!state.branch,
  expanded: !!state.expanded,
  selected: !!state.selected,
  highlighted: !!state.highlighted,
  disabled: !!state.disabled,
  checked: !!state.checked,
  indeterminate: !!state.indeterminate,
  loading: !!state.loading,
  failed: !!state.failed,
  dragging: !!state.dragging,
  dropPosition: state.dropPosition,
})

/** Clicks that a row's toggle or checkbox has handled. They still bubble, as other listeners may need them. */
const handled = new WeakSet<Event>()

const createHandleClick = (moving: Moving, key: TreeKey) => (event: MouseEvent) => {
  const node = moving.tree.rows.nodeOf(key)
  if (!node || handled.has(event) || isForInnerControl(event)) return
  if (!moving.isActive) return moving.tree.press(node, event)

  // A screen reader's click has no place in the row.
  const position = node.isContainer ? 'inside' : 'after'
  event.preventDefault()
  moving.aim(event.detail ? dropUnder(moving, event).drop : { target: key, position })
  moving.finish()
}

/** Handles a click on a row's toggle or checkbox. */
function createHandlePartClick(tree: TreeModel, key: TreeKey, part: 'toggle' | 'checkbox') {
  return (event: MouseEvent) => {
    const node = tree.rows.nodeOf(key)
    if (!node || tree.isNodeDisabled(node) || (part === 'toggle' && !node.isBranch)) return
    handled.add(event)
    // The row may be a link.
    event.preventDefault()
    tree.list.moveTo(key, { reason: 'pointer', event })
    if (part === 'toggle') tree.rows.toggle(node, { reason: 'toggle-press', event })
    else tree.check(node, { reason: 'item-press', event })
  }
}

/** The states that a row shows as data attributes of the same names. */
const FLAGS = [
  'branch',
  'expanded',
  'selected',
  'highlighted',
  'checked',
  'indeterminate',
  'loading',
  'failed',
  'dragging',
] as const

export function treeItemProps(moving: Moving, key: TreeKey, state: RowState | undefined, external: Props) {
  if (!state) return mergeInto({ role: 'treeitem' }, external)
  const own: Props = {
    ref: moving.tree.list.registry.refFor(key),
    role: 'treeitem',
    tabindex: state.isTreeDisabled ? undefined : state.isTabStop ? 0 : -1,
    'aria-level': state.level,
    'aria-posinset': state.position,
    'aria-setsize': state.setSize,
    onClick: createHandleClick(moving, key),
  }
  // Most rows have few of these, and Vue would spend time on each one that is `undefined`.
  if (state.branch) own['aria-expanded'] = state.expanded
  if (state.isSelectable) own['aria-selected'] = state.selected
  if (state.loading) own['aria-busy'] = true
  if (state.dropPosition) own['data-drop-position'] = state.dropPosition
  for (const name of FLAGS) if (state[name]) own[`data-${name}`] = ''
  if (state.hasChecks) {
    const check = (own['aria-checked'] = state.indeterminate ? 'mixed' : state.checked)
    mergeInto(own, describeForOrca(textOfCheck(moving.tree, check), external))
  }
  return state.disabled ? disable(own, external) : mergeInto(own, external)
}

/** The row itself tells a screen reader its state, and has keys for what a toggle and a checkbox do. */
const partProps = (tag: string | undefined) => ({
  'aria-hidden': true,
  ...(tag === 'button' && { type: 'button', tabindex: -1 }),
})

export function toggleProps(
  tree: TreeModel,
  key: TreeKey,
  state: TreeItemState,
  external: Props,
  tag?: string,
) {
  const own = {
    'data-branch': flag(state.branch),
    'data-expanded': flag(state.expanded),
    'data-loading': flag(state.loading),
    'data-disabled': flag(state.disabled),
    onClick: createHandlePartClick(tree, key, 'toggle'),
  }
  return mergeInto(Object.assign(own, partProps(tag)), external)
}

export function checkboxProps(
  tree: TreeModel,
  key: TreeKey,
  state: TreeItemState,
  external: Props,
  tag?: string,
) {
  const own = {
    'data-checked': flag(state.checked),
    'data-unchecked': flag(!state.checked && !state.indeterminate),
    'data-indeterminate': flag(state.indeterminate),
    'data-disabled': flag(state.disabled),
    onClick: createHandlePartClick(tree, key, 'checkbox'),
  }
  return mergeInto(Object.assign(own, partProps(tag)), external)
}
