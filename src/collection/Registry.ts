import { shallowRef, triggerRef } from 'vue'
import { toElement } from '../dom/toElement.js'
import type { FunctionRef } from '../types.js'

/**
 * The items that are rendered, each with its element. Adding one is O(1), and no order is kept.
 * Only `track` is reactive. Vue calls refs inside the render effect, where a read would make each item depend on all.
 */
export class Registry<Key> {
  private readonly elementByKey = new Map<Key, HTMLElement>()
  private readonly keyByElement = new Map<EventTarget, Key>()
  private readonly changes = shallowRef()

  /** `beforeRemove` is called while the item's element is still in its place. */
  constructor(private readonly beforeRemove?: (key: Key) => void) {}

  /** Makes the running effect run again when an item is added or removed. */
  track() {
    void this.changes.value
    return this
  }

  notify() {
    triggerRef(this.changes)
  }

  get size() {
    return this.elementByKey.size
  }

  keys() {
    return [...this.elementByKey.keys()]
  }

  elements() {
    return [...this.elementByKey.values()]
  }

  elementOf(key: Key) {
    return this.elementByKey.get(key)
  }

  keyOf(element: EventTarget) {
    return this.keyByElement.get(element)
  }

  /** The item that an event happened on. */
  keyOn(event: Event) {
    const element = event.composedPath().find((node) => this.keyByElement.has(node))
    return element && this.keyOf(element)
  }

  /** The template ref that registers an item's element. */
  refFor(key: Key): FunctionRef {
    let rendered: HTMLElement | undefined
    return (target) => {
      const element = toElement(target)
      if (rendered && rendered !== element) this.remove(rendered)
      if (element) this.add(key, element)
      rendered = element
    }
  }

  private add(key: Key, element: HTMLElement) {
    if (Object.is(this.keyOf(element), key) && this.elementByKey.has(key)) return
    // In a `v-for` without keys, Vue reuses one element for different items.
    this.remove(element)
    this.elementByKey.set(key, element)
    this.keyByElement.set(element, key)
    this.notify()
  }

  private remove(element: HTMLElement) {
    const key = this.keyOf(element)
    if (key === undefined) return
    if (this.elementOf(key) === element) {
      this.beforeRemove?.(key)
      this.elementByKey.delete(key)
    }
    this.keyByElement.delete(element)
    this.notify()
  }
}
