import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'
import { byDocumentOrder } from '../dom/documentOrder.js'
import { toElement } from '../dom/toElement.js'
import type { Mounting } from '../reactivity/Mounting.js'
import type { FunctionRef } from '../types.js'

interface Place {
  index: ShallowRef<number>
  element?: HTMLElement
}

/** Numbers a few parts: as they are set up, which is all that a server knows, and then as they stand in the page. */
export class Sequence {
  private places: Place[] = []

  constructor(private readonly mounting: Mounting) {}

  /** A place that lasts until the scope ends. */
  add() {
    const place: Place = { index: shallowRef(this.places.length) }
    this.places.push(place)
    onScopeDispose(() => {
      this.places = this.places.filter((each) => each !== place)
      this.mounting.after(this.renumber)
    })
    const ref: FunctionRef = (target) => {
      place.element = toElement(target)
      this.mounting.after(this.renumber)
    }
    return { index: place.index, ref }
  }

  private readonly renumber = () => {
    const rendered = this.places.filter(({ element }) => element)
    rendered.sort((a, b) => byDocumentOrder(a.element!, b.element!))
    rendered.forEach(({ index }, position) => (index.value = position))
  }
}
