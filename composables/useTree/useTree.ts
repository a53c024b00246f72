import { computed, nextTick, onScopeDispose } from 'vue'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { hiddenInputsApi } from '../../src/form/hiddenInputApi.js'
import { isLeaving } from '../../src/form/nativeEvents.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { isForInnerControl } from '../../src/press/innerControl.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { memberResolver, rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { RowDrag } from './dragRows.js'
import { Moving } from './Moving.js'
import { useOrcaRowChanges } from './orcaRows.js'
import { checkboxProps, publicState, rowState, toggleProps, treeItemProps } from './rowProps.js'
import { createHandleKeydown } from './treeKeys.js'
import { TreeModel, type AnyTreeOptions } from './TreeModel.js'
import { useLoading } from './useLoading.js'
import type { TreeActions, TreeKey, TreeRow, UseTreeParameters, UseTreeReturnValue } from './useTree.types.js'
import { useTreeHighlight } from './useTreeHighlight.js'

const FUNCTIONS = [
  'getItemKey',
  'getItemLabel',
  'getItemChildren',
  'hasChildren',
  'loadChildren',
  'isItemDisabled',
  'isItemSelectable',
  'filter',
  'canMove',
  'onMove',
] as const

/** Nested items as rows that open and close, for your own elements. It is a form control. */
export function useTree<Item = unknown, Key = TreeKey, Multiple extends boolean = false>(
  parameters: UseTreeParameters<Item, Key, Multiple> = {},
): UseTreeReturnValue<Item, Key, Multiple> {
  const options = readParameters<AnyTreeOptions>(parameters as never, FUNCTIONS)
  const bound = {
    value: parameters.value !== undefined || parameters.defaultValue !== undefined,
    checked: parameters.checked !== undefined || !!parameters.defaultChecked,
  }
  const tree = new TreeModel(
    options,
    emitTo(parameters),
    surroundingsOf(parameters, 'useTree'),
    bound,
    'useTree()',
  )
  const { moving, rootProps, actions } = useTreeBehaviours(tree)
  const getItemState = ({ key }: TreeRow) => publicState(rowState(moving, key))

  const result: UseTreeReturnValue<unknown, TreeKey, boolean> = {
    rows: computed(() => tree.rows.items),
    value: computed(() => tree.value),
    expanded: computed(() => tree.rows.expanded.values),
    checked: computed(() => tree.checks.selection.values),
    disabled: computed(() => tree.control.disabled),
    ...actions,
    ...rootSlot(parameters, rootProps),
    ...hiddenInputsApi(parameters, () => treeHiddenInputs(tree)),
    getItemState,
    getItemProps: memberResolver(({ key }: TreeRow, external) =>
      treeItemProps(moving, key, rowState(moving, key), external),
    ),
    getToggleProps: memberResolver((row: TreeRow, external) =>
      toggleProps(tree, row.key, getItemState(row), external),
    ),
    getCheckboxProps: memberResolver((row: TreeRow, external) => {
      const props = checkboxProps(tree, row.key, getItemState(row), external)
      return mergeInto(props, { ref: () => tree.noteCheckbox() })
    }),
  }
  return asHandle(result, LIST_OWNER, tree) as unknown as UseTreeReturnValue<Item, Key, Multiple>
}

/** Starts all of a tree's behaviours. */
export function useTreeBehaviours(tree: TreeModel) {
  const moving = new Moving(tree)
  const drag = new RowDrag(moving)
  useTreeHighlight(tree)
  useLoading(tree)
  useOrcaRowChanges(tree)
  onScopeDispose(() => {
    drag.cancel()
    tree.announcer.clear()
  }, true)
  return {
    moving,
    actions: treeActions(moving),
    rootProps: (external: Props) => treeRootProps(moving, drag, external),
  }
}

function treeActions(moving: Moving): TreeActions {
  const { tree } = moving
  const { rows, list, outline } = tree

  async function focusItem(key: TreeKey) {
    // The app may have added the item, or ended a rename, in this same tick.
    await nextTick()
    rows.setExpanded(outline.nodes.get(key)?.ancestors ?? [], true, { reason: 'imperative-action' })
    if (!rows.nodeOf(key)) await tree.expansion.answer
    await nextTick()
    if (rows.nodeOf(key)) list.moveTo(key, { reason: 'none' })
  }

  function startMove(key: TreeKey) {
    const node = rows.nodeOf(key)
    if (node && moving.start(node, false)) void focusItem(key)
  }

  return { focusItem, startMove, reload: (key) => outline.forget(key) }
}

function moveProps(moving: Moving, drag: RowDrag) {
  const { list } = moving.tree
  return {
    'data-moving': flag(moving.isActive),
    onPointerdown(event: PointerEvent) {
      const key = list.registry.keyOn(event)
      if (key !== undefined && !event.defaultMuiPrevented && !isForInnerControl(event, list.elementOf(key)!))
        drag.follow(event, key)
    },
    // Browsers let a listener stop a touch from scrolling only if it was there before the touch began.
    onTouchmove: (event: TouchEvent) => drag.holdsTouch && event.cancelable && event.preventDefault(),
    onFocusout: (event: FocusEvent) => isLeaving(event) && !moving.isDragged && moving.cancel(),
  }
}

function treeRootProps(moving: Moving, drag: RowDrag, external: Props) {
  const { tree } = moving
  const { control, options } = tree
  const own = {
    ref: useForkRef(tree.root),
    role: 'tree',
    'aria-multiselectable': (tree.isSelectable ? options.multiple : tree.hasChecks.value) || undefined,
  }
  if (!control.disabled) {
    mergeInto(own, { tabindex: -1, onKeydown: createHandleKeydown(moving) })
    mergeInto(mergeInto(own, tree.focus.props), moving.isEnabled && moveProps(moving, drag))
  }
  return control.rootProps(own, external)
}

export const treeHiddenInputs = ({ control, outline }: TreeModel) =>
  control.hiddenInputsProps({
    readOptions: async () => Array.from(outline.nodes.keys(), (value) => ({ value })),
  })
