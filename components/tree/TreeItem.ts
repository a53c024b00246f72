import { computed, provide } from 'vue'
import type { Moving } from '../../composables/useTree/Moving.js'
import { publicState, rowState, treeItemProps, type RowState } from '../../composables/useTree/rowProps.js'
import type { TreeItemState, TreeRow } from '../../composables/useTree/useTree.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { PartView } from '../../src/render/renderPart.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import { ROW, TREE, type RowContext } from './context.js'

export interface TreeItemProps {
  /** One of the root's `rows`. */
  row: TreeRow
}

function isSameState(a: RowState, b: RowState) {
  for (const name in a) if (a[name as keyof RowState] !== b[name as keyof RowState]) return false
  return true
}

/** A row renders only when its own state changes, however often the selection, the checks or focus do. */
class RowView implements PartView<TreeItemState>, RowContext {
  private readonly current = computed<RowState | undefined>((before) => {
    const state = rowState(this.moving, this.key)
    // A row that has gone keeps its looks, for an exit animation.
    return !state || (before && isSameState(before, state)) ? before : state
  })

  constructor(
    private readonly moving: Moving,
    private readonly given: TreeItemProps,
  ) {}

  get tree() {
    return this.moving.tree
  }

  get key() {
    return this.given.row?.key
  }

  get state() {
    return publicState(this.current.value)
  }

  fallback() {
    const node = this.tree.outline.nodes.get(this.key)
    return node ? this.tree.ownLabelOf(node) : ''
  }

  props(external: Props) {
    return treeItemProps(this.moving, this.key, this.current.value, external)
  }
}

/**
 * One row. Without content, it shows the item's label. Its `click` listener also runs for Enter.
 * @attributes data-branch data-expanded data-selected data-highlighted data-disabled data-checked data-indeterminate
 * @attributes data-loading data-failed data-dragging data-drop-position
 */
export const TreeItem = definePart<TreeItemProps, TreeItemState>({
  name: 'TreeItem',
  tag: 'div',
  props: { row: null },
  setup(props) {
    const view = new RowView(injectOwner(TREE, 'TreeItem', 'TreeRoot'), props)
    if (process.env.NODE_ENV !== 'production' && view.key === undefined)
      warn(
        '<TreeItem> needs a `row`. Write <TreeItem v-for="row in rows" :key="row.key" :row>, with the root\'s `rows`.',
      )
    provide(ROW, view)
    return view
  },
})
