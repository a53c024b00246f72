import { toFormValue } from '../form/formValue.js'
import { isSame } from '../sameValue.js'
import type { ItemGroup, ValueFunctions } from './picker.types.js'

export type AnyFunctions = ValueFunctions<unknown>

interface Labelled {
  value?: unknown
  label?: unknown
}

const isObject = (value: unknown): value is Labelled => !!value && typeof value === 'object'

export const isGroup = (item: unknown): item is ItemGroup<unknown> =>
  Array.isArray((item as Partial<ItemGroup<unknown>> | undefined)?.items)

/** The items of a list that may be in groups. */
export const leavesOf = (items: readonly unknown[]) =>
  isGroup(items[0]) ? (items as ItemGroup<unknown>[]).flatMap((group) => group.items) : items

/** The user's comparison never gets `null`. */
export const isEqual = ({ isItemEqualToValue }: AnyFunctions, itemValue: unknown, value: unknown) =>
  isSame(itemValue, value) ||
  (itemValue !== null && value !== null && !!isItemEqualToValue?.(itemValue, value))

/** The text of a value, going by that alone. */
export function ownLabelOf(value: unknown, toString?: (value: unknown) => string) {
  if (value === null || value === undefined) return ''
  if (toString) return String(toString(value) ?? '')
  return isObject(value) ? toFormValue(value.label ?? value.value ?? value) : String(value)
}

/** The label that `items` has for a value: as a record, or as a list of `{ value, label }`. */
export function listedLabelOf(items: object | undefined, value: unknown, functions: AnyFunctions) {
  if (!items) return
  if (!Array.isArray(items)) {
    const label = isObject(value) ? undefined : (items as Record<string, unknown>)[String(value)]
    return typeof label === 'string' || typeof label === 'number' ? String(label) : undefined
  }
  // A comparison that is written for objects has no use for a number, nor one for numbers for an object.
  const isEntry = (item: unknown) =>
    isObject(item) &&
    (isObject(item.value) && isObject(value)
      ? isEqual(functions, item.value, value)
      : isSame(item.value, value))
  const entry = leavesOf(items).find(isEntry) as Labelled | undefined
  return entry?.label === undefined ? undefined : String(entry.label)
}

/** What stands for a value when it is sent. It is text only if the user's function makes it so. */
export function sentValueOf(value: unknown, { itemToStringValue }: AnyFunctions) {
  if (value === null) return value
  if (itemToStringValue) return itemToStringValue(value)
  return isObject(value) && 'value' in value && 'label' in value ? value.value : value
}
