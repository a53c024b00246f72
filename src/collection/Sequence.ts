import { onScopeDispose, shallowReactive, toRaw, toRef } from 'vue'
import { byDocumentOrder } from '../dom/documentOrder.js'
import { useForkRef } from '../props/useForkRef.js'
import type { Mounting } from '../reactivity/Mounting.js'
import { Registry } from './Registry.js'

/** Numbers things: as they are first asked about, which is all that a server knows, and then as they stand in the page. */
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

  /** A place for a part, until its scope ends. */
  add() {
    const key = Symbol()
    this.indexOf(key)
    onScopeDispose(() => toRaw(this.indexes).delete(key))
    return { index: toRef(() => this.indexOf(key)), ref: useForkRef(this.registry.refFor(key), this.review) }
  }

  /** Something has rendered that may have changed the order. */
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
