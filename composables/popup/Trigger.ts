import { shallowRef, toValue, triggerRef } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import type { FunctionRef, Props, Reactive, RefTarget } from '../../src/types.js'
import type { Popup } from './Popup.js'
import type { TriggerOptions } from './popup.types.js'

/** What a trigger's props are made from. `trigger` is for listeners: it may not exist until the element does. */
export interface TriggerSource {
  readonly options: Reactive<TriggerOptions & { nativeButton?: boolean; label?: string; value?: unknown }>
  readonly open: boolean
  readonly ref: FunctionRef
  readonly trigger: Trigger
}

/** How one kind of popup is opened. */
export interface TriggerKind<Kind extends Popup> {
  /** The attributes that tell whether the trigger has the popup open. */
  attributes(popup: Kind, open: boolean): Props
  props(popup: Kind, source: TriggerSource, external: Props, tag?: string): Props
}

/** One of a popup's triggers. Only the active one depends on the popup's state, so the rest never re-render. */
export class Trigger implements TriggerSource {
  element?: HTMLElement
  private readonly active = shallowRef(false)

  constructor(
    readonly popup: Popup,
    public options: TriggerSource['options'],
  ) {
    if (!popup.trigger.value) this.activate()
  }

  get trigger() {
    return this
  }

  get payload(): unknown {
    return toValue(this.options.payload)
  }

  get open() {
    return this.active.value && this.popup.open
  }

  get disabled() {
    return !!toValue(this.options.disabled) || this.popup.disabled
  }

  activate() {
    const { trigger } = this.popup
    if (trigger.value) trigger.value.active.value = false
    this.active.value = true
    trigger.value = this
  }

  readonly ref = (target: RefTarget) => {
    const { popup } = this
    const element = toElement(target)
    if (element === this.element) return
    this.element = element
    if (element) popup.triggers.add(this)
    else popup.triggers.delete(this)
    // Vue calls refs inside the render effect, which must not come to depend on the active trigger.
    if (this.active.value) triggerRef(popup.trigger)
  }
}
