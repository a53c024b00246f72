import { shallowRef, triggerRef } from 'vue'
import { labelledControlOn } from '../dom/elements.js'
import { toElement } from '../dom/toElement.js'
import type { NativeButtonOptions } from '../press/pressableProps.js'
import type { FunctionRef, Props, RefTarget } from '../types.js'
import type { HoverTriggerOptions, TriggerOptions } from './popup.types.js'

/** The options of every kind of trigger. */
export interface AnyTriggerOptions extends TriggerOptions, HoverTriggerOptions, NativeButtonOptions {
  label?: string
  value?: unknown
  closeOnClick?: boolean
  openOnLongPress?: boolean
}

/**
 * The input for building a trigger's props. Read `trigger` only in listeners: it may not exist before the element does.
 */
export interface TriggerSource {
  readonly options: AnyTriggerOptions
  readonly open: boolean
  readonly ref: FunctionRef
  readonly trigger: Trigger
}

/** How one kind of widget is opened. */
export interface TriggerKind<Widget> {
  /** The attributes that show whether this trigger's popup is open. */
  attributes(widget: Widget, open: boolean): Props
  props(widget: Widget, source: TriggerSource, external: Props, tag?: string): Props
}

/** All of a popup's triggers. */
export class Triggers {
  /** The triggers that have an element. */
  readonly rendered = new Set<Trigger>()
  /** The trigger that the popup currently belongs to. */
  readonly active = shallowRef<Trigger>()

  constructor(readonly popup: { readonly open: boolean; readonly disabled: boolean }) {}

  activate(trigger: Trigger) {
    if (this.active.value) this.active.value.isActive.value = false
    trigger.isActive.value = true
    this.active.value = trigger
  }

  /** Activates another trigger if the active one has been removed, for a popup that is opened by code. */
  ensureActive() {
    if (this.active.value?.element?.isConnected) return
    // A trigger that `KeepAlive` has deactivated still has its element, but that is detached.
    const first = [...this.rendered].find(({ element }) => element!.isConnected)
    if (first) this.activate(first)
  }

  /** Finds the trigger that an event path includes, directly or through its `<label>`. */
  on(path: EventTarget[]) {
    const labelled = labelledControlOn(path)
    return [...this.rendered].find(({ element }) => element === labelled || path.includes(element!))
  }
}

/** One of a popup's triggers. Only the active one depends on the popup's state, so the rest never re-render. */
export class Trigger implements TriggerSource {
  element?: HTMLElement
  readonly isActive = shallowRef(false)
  /**
   * Not an arrow function: V8 allocates those among long-lived objects, which keeps all that they refer to in memory
   * longer.
   */
  readonly ref = this.attach.bind(this)

  constructor(
    readonly triggers: Triggers,
    public options: AnyTriggerOptions,
  ) {
    if (!triggers.active.value) triggers.activate(this)
  }

  get trigger() {
    return this
  }

  get payload() {
    return this.options.payload
  }

  get open() {
    return this.isActive.value && this.triggers.popup.open
  }

  get disabled() {
    return !!this.options.disabled || this.triggers.popup.disabled
  }

  private attach(target: RefTarget) {
    const { rendered, active } = this.triggers
    const element = toElement(target)
    if (element === this.element) return
    this.element = element
    if (element) rendered.add(this)
    else rendered.delete(this)
    // Vue calls refs inside the render effect, which must not come to depend on the active trigger.
    if (this.isActive.value) triggerRef(active)
  }
}
