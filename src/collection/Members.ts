import { onScopeDispose, shallowRef } from 'vue'
import { byDocumentOrder } from '../dom/documentOrder.js'
import { useForkRef } from '../props/useForkRef.js'
import { peek } from '../reactivity/effects.js'
import { Mounting } from '../reactivity/Mounting.js'
import { isSameValue } from '../sameValue.js'
import { Registry } from './Registry.js'

/** An ordered list that a widget gets either as data or from its parts. */
export interface MemberList<Member> {
  readonly all: readonly Member[]
  /** False while more members may follow in the first render. On a server, that is always so. */
  readonly isComplete: boolean
}

/** The few parts that make up a widget, such as its steps: first in the order of rendering, and then in DOM order. */
export class Members<Member extends object> implements MemberList<Member> {
  private readonly mounting = new Mounting()
  private readonly registry = new Registry<Member>()
  private readonly list = shallowRef<readonly Member[]>([])
  private readonly hasSorted = shallowRef(false)

  get all() {
    return this.list.value
  }

  get isComplete() {
    return this.hasSorted.value
  }

  /** Call this in a part's setup. It returns the ref for the part's element. */
  add(member: Member) {
    peek(() => this.isComplete || (this.list.value = [...this.all, member]))
    onScopeDispose(this.review)
    return useForkRef(this.registry.refFor(member), this.review)
  }

  /** Call this after a render that may have changed the order. */
  readonly review = () => this.mounting.after(this.sort)

  private readonly sort = () => {
    const { registry } = this
    const sorted = registry
      .keys()
      .sort((a, b) => byDocumentOrder(registry.elementOf(a)!, registry.elementOf(b)!))
    if (!isSameValue(sorted, this.all)) this.list.value = sorted
    this.hasSorted.value = true
  }
}
