import { onScopeDispose, shallowReactive, toRaw, toRef } from 'vue'
import { byDocumentOrder } from '../dom/documentOrder.js'
import { useForkRef } from '../props/useForkRef.js'
import type { Mounting } from '../reactivity/Mounting.js'
import { Registry } from './Registry.js'

/** Gives each key an index: first in the order of rendering, which is all that a server knows, and then in DOM order. */
export class Sequence {
  private readonly indexes = shallowReactive(new Map<unknown, number>())

  constructor(
    private readonly mounting: Mounting,
    private readonly registry = new Registry<unknown>(),
  ) {}

  indexOf(key: unknown) {
    const known = toRaw(this.indexes)
    if (!known.has(key)) known.set(key, known.size)
    return this.indexes.get(key)!
  }

  /** Gives a part an index until the part's scope ends. */
  add() {
    const key = Symbol()
    this.indexOf(key)
    onScopeDispose(() => toRaw(this.indexes).delete(key))
    return { index: toRef(() => this.indexOf(key)), ref: useForkRef(this.registry.refFor(key), this.review) }
  }

  /** Call this after a render that may have changed the order. */
  readonly review = () => this.mounting.after(this.renumber)

  private readonly renumber = () => {
    const { registry, indexes } = this
    for (const key of indexes.keys()) if (!registry.elementOf(key)) toRaw(indexes).delete(key)
    registry
      .keys()
      .sort((a, b) => byDocumentOrder(registry.elementOf(a)!, registry.elementOf(b)!))
      .forEach((key, index) => indexes.set(key, index))
  }
}
