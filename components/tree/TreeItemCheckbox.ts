import { checkboxProps } from '../../composables/useTree/rowProps.js'
import type { TreeItemState } from '../../composables/useTree/useTree.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { ROW } from './context.js'

export type TreeItemCheckboxProps = NoProps

/**
 * The element in a row that checks it, and the leaves under it. Screen readers get its state from the row.
 * @attributes data-checked data-unchecked data-indeterminate data-disabled
 */
export const TreeItemCheckbox = definePart<TreeItemCheckboxProps, TreeItemState, 'span'>({
  name: 'TreeItemCheckbox',
  tag: 'span',
  props: {},
  setup() {
    const row = injectOwner(ROW, 'TreeItemCheckbox', 'TreeItem')
    row.tree.noteCheckbox()
    return plainView(
      () => row.state,
      (external, tag) => checkboxProps(row.tree, row.key, row.state, external, tag),
    )
  },
})
