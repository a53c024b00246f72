import { shallowRef } from 'vue'
import { Registry } from '../../src/collection/Registry.js'
import { findConfig } from '../../src/config/findConfig.js'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import { addSteps, clamp, positiveOr, snap } from '../../src/number/steps.js'
import type { Cause } from '../../src/reactivity/emit.js'
import type { RatingOptions } from './useRating.types.js'

type Rating = number | null

/** The form control of a rating, with the value that a click would choose as its preview. */
export class RatingControl extends ValueControl<Rating, RatingOptions> {
  readonly config = findConfig()
  readonly id = useUniqueId()
  readonly items = new Registry<number>()
  private readonly hovered = shallowRef<number>()
  /** The value under the pointer at the last change. It gets no preview, which would hide that change. */
  private resting?: number

  get max() {
    return Math.ceil(positiveOr(this.options.max, 5))
  }

  get step() {
    return Math.min(positiveOr(this.options.step, 1), 1)
  }

  /** The `value` of each item. */
  get itemValues() {
    return Array.from({ length: this.max }, (_, index) => index + 1)
  }

  get preview() {
    return (this.isEditable && this.hovered.value) || null
  }

  /** The value in words. */
  get text() {
    const { value, config } = this
    if (value === null) return config?.messages.noRating ?? 'No rating'
    const write = (number: number) =>
      number.toLocaleString(config?.locale ?? 'en', { maximumFractionDigits: 2 })
    const [shown, max] = [write(value), write(this.max)]
    return config?.messages.ratingOf?.(shown, max) ?? `${shown} out of ${max}`
  }

  accept(given: unknown): Rating {
    const value = typeof given === 'string' ? Number(given) : given
    return typeof value === 'number' && value > 0 ? Math.min(value, this.max) : null
  }

  /** How much of an item is filled, from 0 to 1. */
  fillOf(item: number) {
    return clamp(addSteps(this.preview ?? this.value ?? 0, 1 - item, 1), 0, 1)
  }

  hover(value: number | undefined) {
    if (value === this.resting && value) return
    this.resting = undefined
    this.hovered.value = value
  }

  /** Chooses the value that was clicked, or clears it if it is the value already. */
  press(value: number, cause: Cause) {
    this.edit(() => (this.options.clearable && value === this.latest ? 0 : value), cause, false)
  }

  /** From a value between two steps, it goes to the next whole step in that direction. */
  stepBy(direction: number, cause: Cause) {
    const { step } = this
    const round = direction > 0 ? Math.floor : Math.ceil
    this.edit((from) => addSteps(snap(from, 0, step, round), direction, step), cause, true)
  }

  /** 0 clears the value, if that is allowed, and otherwise is the lowest value. */
  set(value: number, cause: Cause) {
    this.edit(() => value, cause, false)
  }

  private edit(getTarget: (from: number) => number, cause: Cause, dependsOnValue: boolean) {
    const redo = (from: Rating) =>
      this.accept(Math.max(getTarget(from ?? 0), this.options.clearable ? 0 : this.step))
    this.resting ??= this.hovered.value
    this.hovered.value = undefined
    const value = redo(this.latest)
    if (!this.staysAt(value)) this.change(value, cause, { redo: dependsOnValue ? redo : undefined })
  }
}
