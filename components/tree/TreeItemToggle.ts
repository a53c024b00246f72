import { toggleProps } from '../../composables/useTree/rowProps.js'
import type { TreeItemState } from '../../composables/useTree/useTree.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { ROW } from './context.js'

export type TreeItemToggleProps = NoProps

/**
 * The element in a row that opens and closes it. A leaf renders it too, without `data-branch`, so that rows line up.
 * @attributes data-branch data-expanded data-loading data-disabled
 */
export const TreeItemToggle = definePart<TreeItemToggleProps, TreeItemState, 'span'>({
  name: 'TreeItemToggle',
  tag: 'span',
  props: {},
  setup() {
    const row = injectOwner(ROW, 'TreeItemToggle', 'TreeItem')
    return plainView(
      () => row.state,
      (external, tag) => toggleProps(row.tree, row.key, row.state, external, tag),
    )
  },
})
