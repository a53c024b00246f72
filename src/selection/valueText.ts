import { toFormValue } from '../form/formValue.js'
import { isSame } from '../sameValue.js'
import type { Selection } from './Selection.js'
import type { ItemGroup, ValueFunctions } from './selection.types.js'

export interface LabelOptions extends ValueFunctions<unknown> {
  /** The labels of values: a record, or an array of `{ value, label }` that may be in groups. */
  items?: object
}

interface Labelled {
  value?: unknown
  label?: unknown
}

const isObject = (value: unknown): value is Labelled => !!value && typeof value === 'object'

export const isGroup = (item: unknown): item is ItemGroup<unknown> =>
  Array.isArray((item as Partial<ItemGroup<unknown>> | undefined)?.items)

/** The items of an array that may be in groups. */
export const leavesOf = (items: readonly unknown[]) =>
  isGroup(items[0]) ? (items as ItemGroup<unknown>[]).flatMap((group) => group.items) : items

/** The label of a value, worked out from the value alone. */
export function ownLabelOf(value: unknown, toString?: (value: unknown) => string) {
  if (value === null || value === undefined) return ''
  if (toString) return String(toString(value) ?? '')
  return isObject(value) ? toFormValue(value.label ?? value.value ?? value) : String(value)
}

function listedLabelOf(items: object, value: unknown, selection: Selection) {
  if (!Array.isArray(items)) {
    const label = isObject(value) ? undefined : (items as Record<string, unknown>)[String(value)]
    return typeof label === 'string' || typeof label === 'number' ? String(label) : undefined
  }
  // The user's comparison may expect objects or primitives, so it gets a pair only if both are objects.
  const isEntry = (item: unknown) =>
    isObject(item) &&
    (isObject(item.value) && isObject(value)
      ? selection.isEqual(item.value, value)
      : isSame(item.value, value))
  const entry = leavesOf(items).find(isEntry) as Labelled | undefined
  return entry?.label === undefined ? undefined : String(entry.label)
}

/** The label of a value: from the user's function, or else from `items`, or else from the value itself. */
export function labelOfValue(
  value: unknown,
  { items, itemToStringLabel }: LabelOptions,
  selection: Selection,
) {
  if (itemToStringLabel && value !== null) return ownLabelOf(value, itemToStringLabel)
  return (items ? listedLabelOf(items, value, selection) : undefined) ?? ownLabelOf(value)
}

/** What a form submits for a value. It is converted to text only if the user's function does that. */
export function sentValueOf(value: unknown, { itemToStringValue }: ValueFunctions<unknown>) {
  if (value === null) return value
  if (itemToStringValue) return itemToStringValue(value)
  return isObject(value) && 'value' in value && 'label' in value ? value.value : value
}
