import type { InjectionKey } from 'vue'
import type { Moving } from '../../composables/useTree/Moving.js'
import type { TreeModel } from '../../composables/useTree/TreeModel.js'
import type { TreeItemState, TreeKey } from '../../composables/useTree/useTree.types.js'

/** A tree, through its moves, which every row shows. */
export const TREE: InjectionKey<Moving> = Symbol()

/** The row around a toggle or a checkbox. */
export interface RowContext {
  readonly tree: TreeModel
  readonly key: TreeKey
  readonly state: TreeItemState
}

export const ROW: InjectionKey<RowContext> = Symbol()
