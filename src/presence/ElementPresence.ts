import { shallowReactive } from 'vue'
import { slotRef } from '../props/slotRef.js'
import { Presence, type PresenceSubject } from './Presence.js'
import { transitionAttributes } from './presenceAttributes.js'

/** The presence of one element that is shown while `isShown` returns true. It tracks that until the scope ends. */
export class ElementPresence implements PresenceSubject {
  readonly animated = true
  readonly presence = new Presence(this)
  readonly view = shallowReactive<{ element?: HTMLElement }>({})
  private readonly ref = slotRef(this.view, 'element')

  constructor(private readonly isShown: () => boolean) {
    this.presence.follow()
  }

  get open() {
    return this.isShown()
  }

  get elements() {
    return this.view.element ? [this.view.element] : []
  }

  props() {
    return { ref: this.ref, ...transitionAttributes(this.presence.status) }
  }
}
