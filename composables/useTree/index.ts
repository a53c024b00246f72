export { useTree } from './useTree.js'
export type {
  TreeDropPosition,
  TreeItemState,
  TreeKey,
  TreeMove,
  TreeRow,
  UseTreeParameters,
  UseTreeReturnValue,
  UseTreeRootSlotProps,
} from './useTree.types.js'
