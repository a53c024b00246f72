import { shallowReactive, shallowRef, toRaw, type ShallowRef } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'
import type { FunctionRef } from '../types.js'
import { Registry } from './Registry.js'

interface Entry {
  id: string
  /** It is emptied when another entry takes this one's place, or none does. */
  element: ShallowRef<HTMLElement | undefined>
}

/** Elements by key, for a reader that is to depend on its own key alone. */
export class KeyedElements {
  private readonly entries = shallowReactive(new Map<unknown, Entry>())
  readonly registry = new Registry<unknown>((key) => {
    this.beforeRemove?.(key)
    this.replace(key)
  })

  /** `beforeRemove` is called while the key's element is still in its place. */
  constructor(private readonly beforeRemove?: (key: unknown) => void) {}

  /**
   * This does not depend on the key in the reactive map: Vue keeps a key for good once a `computed` that has read it
   * is dropped. While there is no element, it depends on all keys.
   */
  elementOf(key: unknown) {
    const entry = toRaw(this.entries).get(key)
    if (!entry) void this.entries.size
    return entry?.element.value
  }

  idOf(key: unknown) {
    return this.entries.get(key)?.id
  }

  refFor(key: unknown): FunctionRef {
    const register = this.registry.refFor(key)
    return (target) => {
      const before = this.registry.elementOf(key)
      register(target)
      const element = this.registry.elementOf(key)
      if (element && (element !== before || unshadowed(element).id !== toRaw(this.entries).get(key)?.id))
        this.replace(key, { id: unshadowed(element).id, element: shallowRef(element) })
    }
  }

  private replace(key: unknown, entry?: Entry) {
    const old = toRaw(this.entries).get(key)
    if (entry) this.entries.set(key, entry)
    else this.entries.delete(key)
    if (old) old.element.value = undefined
  }
}
