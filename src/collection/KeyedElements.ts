import { shallowReactive, toRaw } from 'vue'
import type { FunctionRef } from '../types.js'
import { Registry } from './Registry.js'

/** Elements by key, for a reader that is to depend on its own key alone. */
export class KeyedElements {
  private readonly entries = shallowReactive(new Map<unknown, { element: HTMLElement; id: string }>())
  readonly registry = new Registry<unknown>((key) => this.entries.delete(key))

  elementOf(key: unknown) {
    return this.entries.get(key)?.element
  }

  idOf(key: unknown) {
    return this.entries.get(key)?.id
  }

  refFor(key: unknown): FunctionRef {
    const register = this.registry.refFor(key)
    return (target) => {
      register(target)
      const element = this.registry.elementOf(key)
      const known = toRaw(this.entries).get(key)
      if (element && (element !== known?.element || element.id !== known.id))
        this.entries.set(key, { element, id: element.id })
    }
  }
}
