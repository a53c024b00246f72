import { textOf } from '../dom/elements.js'
import { toElement } from '../dom/toElement.js'
import { filterOrder, type Step } from '../navigation/order.js'
import type { FunctionRef } from '../types.js'
import { toKey } from './itemKey.js'
import type { ItemList } from './ItemList.js'

/** An item whose key is its value, as in a select. The highlight then follows the value, and not a position. */
export interface Option {
  value: unknown
  label?: string
  disabled?: boolean
}

const optionByElement = new WeakMap<Element, Option>()
const textElements = new WeakSet<Element>()

/** An option with no value has the value `null`. */
export const optionKey = (value: unknown) => toKey(value ?? null)

/** The template ref that adds an option's element to a list. */
export function optionRef(list: ItemList, option: Option): FunctionRef {
  const register = list.registry.refFor(optionKey(option.value))
  return (target) => {
    const element = toElement(target)
    if (element) optionByElement.set(element, option)
    register(target)
  }
}

/** The template ref of the element that holds an option's text. */
export const optionTextRef: FunctionRef = (target) => target && textElements.add(toElement(target)!)

/** The element that holds an option's text: the one with `optionTextRef`, or else the option itself. */
export const textElementOf = (option: Element) =>
  [...option.querySelectorAll('*')].find((each) => textElements.has(each)) ?? option

export const optionLabel = (element: HTMLElement) =>
  optionByElement.get(element)?.label ?? textOf(textElementOf(element))

/** The elements of the rendered options, in order, even while they are hidden. */
export const optionElements = ({ root }: ItemList) =>
  [...(root?.querySelectorAll<HTMLElement>('[role]') ?? [])].filter((each) => optionByElement.has(each))

export const renderedOptions = (list: ItemList): Option[] =>
  optionElements(list).map((element) => ({ ...optionByElement.get(element)!, label: optionLabel(element) }))

/** The options whose labels are known: those that the data describes or, without data, those that are rendered. */
export function knownOptions(list: ItemList): Option[] {
  const { data } = list
  if (!data) return renderedOptions(list)
  return data.optionAt ? data.items.map((_, index) => data.optionAt!(index)) : []
}

/** The values of all options, rendered or not. */
export const optionValues = (list: ItemList) =>
  list.data?.items ?? optionElements(list).map((element) => optionByElement.get(element)!.value)

/** The option with a key. If it is not rendered, only its value is known. */
export function optionOf({ data, registry }: ItemList, key: unknown): Option | undefined {
  if (key === undefined) return
  const rendered = optionByElement.get(registry.elementOf(key)!)
  if (!data) return rendered
  const index = data.indexOf(key)
  return index === undefined
    ? undefined
    : (rendered ?? data.optionAt?.(index) ?? { value: data.items[index] })
}

/** An option's text for typeahead, whether or not the option is rendered. */
export function labelOfOption(list: ItemList, key: unknown) {
  const element = list.registry.elementOf(key)
  return element ? optionLabel(element) : (optionOf(list, key)?.label ?? '')
}

export const highlightedOption = (list: ItemList) => optionOf(list, list.highlight.current)

/** The key of the first option that can be picked, or of the last if `step` is -1. */
export const firstEnabledKey = (list: ItemList, step: Step = 1) =>
  filterOrder(list.order, (key) => !optionOf(list, key)?.disabled).next(undefined, step)
