import type { TreeFunctions, TreeKey } from './useTree.types.js'

interface DefaultItem {
  id?: TreeKey
  label?: unknown
  children?: readonly unknown[]
  disabled?: boolean
}

const membersOf = (item: unknown): DefaultItem =>
  typeof item === 'object' ? (item ?? {}) : { id: item as TreeKey }

export const defaultKeyOf = (item: unknown) => membersOf(item).id

export const defaultChildrenOf = (item: unknown) => membersOf(item).children

export const isDisabledByDefault = (item: unknown) => membersOf(item).disabled

/** An item's label. It is `undefined` if the data has none. */
export function labelOfItem({ getItemLabel }: TreeFunctions, item: unknown) {
  const label = getItemLabel ? getItemLabel(item) : membersOf(item).label
  return label === undefined || label === null ? undefined : String(label)
}
