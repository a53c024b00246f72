import { shallowReactive } from 'vue'
import { Collection, type CollectionOptions } from '../collection/Collection.js'
import { elementOrder } from '../collection/elementOrder.js'
import { toKey } from '../collection/indexItems.js'
import type { Order } from '../navigation/order.js'
import { Registry } from '../collection/Registry.js'
import { textOf } from '../dom/elements.js'
import { toElement } from '../dom/toElement.js'
import type { FunctionRef } from '../types.js'

/** What is known of an item without its element. */
export interface Option {
  value: unknown
  label?: string
  disabled?: boolean
}

/** Items that are known as data, as they need not all be rendered. */
export interface OptionData extends Pick<Order<unknown>, 'next'> {
  readonly values: readonly unknown[]
  indexOf(key: unknown): number | undefined
}

export interface OptionListOptions extends Omit<CollectionOptions<unknown>, 'order' | 'elementOf'> {
  getPopup(): HTMLElement | undefined
  /** What the keys go through, if not the elements. */
  getData?(): OptionData | undefined
}

const options = new WeakMap<Element, Option>()
const texts = new WeakSet<Element>()

export const keyOf = (value: unknown) => toKey(value ?? null)

/** The ref of the element in an item that has its text. */
export const textRef: FunctionRef = (target) => target && texts.add(toElement(target)!)

export const textIn = (item: Element) =>
  [...item.querySelectorAll('*')].find((each) => texts.has(each)) ?? item

/** The items of a picker. Each is known by its value, so the highlight follows that and not a position. */
export class OptionList {
  readonly registry = new Registry<unknown>()
  readonly collection: Collection<unknown>
  /** The element around the items, where that is not the popup. */
  readonly view = shallowReactive<{ element?: HTMLElement }>({})

  constructor(private readonly setting: OptionListOptions) {
    const { registry } = this
    const rendered = elementOrder(registry, () => this.element)
    const order: Order<unknown> = {
      next: (from, step) => (this.data ?? rendered).next(from, step),
      label: (key) => this.labelOf(registry.elementOf(key)!),
    }
    this.collection = new Collection({
      ...setting,
      order,
      elementOf: (key) => registry.track().elementOf(key),
    })
  }

  get element() {
    return this.view.element ?? this.setting.getPopup()
  }

  get data() {
    return this.setting.getData?.()
  }

  /** The rendered items, in order, even while they are hidden. */
  get elements() {
    return [...(this.element?.querySelectorAll<HTMLElement>('[role]') ?? [])].filter((each) =>
      options.has(each),
    )
  }

  get options(): Option[] {
    return this.elements.map((element) => ({ ...options.get(element)!, label: this.labelOf(element) }))
  }

  get values() {
    return this.data?.values ?? this.elements.map((element) => options.get(element)!.value)
  }

  get highlighted() {
    return this.optionOf(this.collection.current)
  }

  optionOf(key: unknown): Option | undefined {
    const { data } = this
    if (key === undefined) return
    const rendered = options.get(this.registry.elementOf(key)!)
    const index = data?.indexOf(key)
    return data ? (index === undefined ? undefined : (rendered ?? { value: data.values[index] })) : rendered
  }

  /** The key of the first item that can be picked, from one end. */
  firstEnabled(step: 1 | -1 = 1) {
    const order = this.data ?? elementOrder(this.registry, () => this.element)
    let key = order.next(undefined, step)
    while (this.optionOf(key)?.disabled) key = order.next(key, step)
    return key
  }

  refFor(option: Option): FunctionRef {
    const register = this.registry.refFor(keyOf(option.value))
    return (target) => {
      const element = toElement(target)
      if (element) options.set(element, option)
      register(target)
    }
  }

  private labelOf(element: HTMLElement) {
    return options.get(element)?.label ?? textOf(textIn(element))
  }
}
