import { shallowReactive, shallowRef, toRaw, type ShallowRef } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'
import type { FunctionRef } from '../types.js'
import { Registry } from './Registry.js'

interface Entry {
  id: string
  /** Set to `undefined` when the entry is replaced or removed, which notifies the effects that read it. */
  element: ShallowRef<HTMLElement | undefined>
}

/** Reactive elements by key. An effect that reads one key does not run again when another key changes. */
export class KeyedElements {
  private readonly entries = shallowReactive(new Map<unknown, Entry>())
  readonly registry = new Registry<unknown>((key) => {
    this.beforeRemove?.(key)
    this.replace(key)
  })

  /** `beforeRemove` is called while the key's element is still in its place. */
  constructor(private readonly beforeRemove?: (key: unknown) => void) {}

  /**
   * This avoids tracking the key in the reactive map, because Vue never frees a key that a discarded `computed` has
   * read. While the key has no element, the caller depends on the size of the map instead.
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
