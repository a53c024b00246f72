import { computed, onScopeDispose, shallowRef } from 'vue'
import { Registry } from '../../src/collection/Registry.js'
import { findConfig } from '../../src/config/findConfig.js'
import { trackDirection } from '../../src/dom/trackDirection.js'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { LinkedIds } from '../../src/aria/LinkedIds.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import { formatFor, unrounded } from '../../src/number/formats.js'
import { addSteps, clamp, finiteOr, positiveOr, snap } from '../../src/number/steps.js'
import { warnOfRange } from '../../src/number/warnOfRange.js'
import { flag } from '../../src/props/flag.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import type { Redo } from '../../src/reactivity/PendingChanges.js'
import type { Props } from '../../src/types.js'
import { moveThumb } from './moveThumb.js'
import type { ThumbCollision, SliderOptions, SliderValues } from './useSlider.types.js'

/** A slider's state: one number, or one for each thumb. */
export class SliderModel extends ValueControl<SliderValues, SliderOptions> {
  readonly config = findConfig()
  track?: HTMLElement
  /** Cancels the press that is moving a thumb, if there is one. */
  endPress?: () => void
  readonly id = useUniqueId()
  readonly labels = new LinkedIds(
    `${this.id}-label`,
    this.around.mounting,
    (isClaimed) => isClaimed || !this.field,
  )
  readonly thumbs = new Registry<number>()
  readonly isDragging = shallowRef(false)
  readonly activeIndex = shallowRef(-1)
  /** The index of the thumb that was used last. It is drawn above the others. */
  readonly topIndex = shallowRef(-1)
  /** The clamped and sorted value. It is cached, because each move of a drag reads it many times. */
  private readonly accepted = computed((): SliderValues => super.value)
  private readonly placed = shallowRef<HTMLElement>()
  private readonly pageDirection = computed(() => this.placed.value && trackDirection(this.placed.value))

  constructor(options: SliderOptions, emit: Emit, around: Surroundings) {
    super(options, emit, around)
    if (process.env.NODE_ENV !== 'production') warnOfRange('<SliderRoot>', options)
    onScopeDispose(() => this.endPress?.(), true)
  }

  accept(given: unknown): SliderValues {
    const { min, max } = this
    const within = (each: unknown) => clamp(finiteOr(Number(each ?? min), min), min, max)
    return Array.isArray(given) ? given.map(within).sort((a, b) => a - b) : within(given)
  }

  protected override connect(element: HTMLElement) {
    super.connect(element)
    this.placed.value = element
  }

  override get value() {
    return this.accepted.value
  }

  get values() {
    const { value } = this
    return typeof value === 'number' ? [value] : [...value]
  }

  get formattedValues() {
    const format = formatFor(this.options.locale ?? this.config?.locale, unrounded(this.options.format))
    return this.values.map((value) => format.format(value))
  }

  get min() {
    return finiteOr(this.options.min, 0)
  }

  get max() {
    return Math.max(finiteOr(this.options.max, 100), this.min)
  }

  get step() {
    return positiveOr(this.options.step, 1)
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  get isVertical() {
    return this.orientation === 'vertical'
  }

  /** Whether values increase from right to left. */
  get isReversed() {
    return !this.isVertical && (this.options.dir ?? this.pageDirection.value) === 'rtl'
  }

  get isInset() {
    return (this.options.thumbAlignment ?? 'center') !== 'center'
  }

  override get attributes(): Props {
    return {
      'data-orientation': this.orientation,
      'data-dragging': flag(this.isDragging.value),
      ...super.attributes,
    }
  }

  percentOf(value: number) {
    return ((value - this.min) / (this.max - this.min)) * 100 || 0
  }

  inputIdOf(index: number) {
    return (index === 0 && this.field?.id) || `${this.id}-${index}`
  }

  inputOf(index: number): NativeInput | undefined {
    const thumb = this.thumbs.elementOf(index)
    return this.inputs.find((input) => thumb?.contains(input))
  }

  canMove(index: number) {
    return !this.disabled && !this.inputOf(index)?.disabled
  }

  override focus() {
    this.inputOf(this.values.findIndex((_, index) => this.canMove(index)))?.focus()
  }

  override request(value: SliderValues, cause: Cause & Props, redo?: Redo<SliderValues>) {
    return super.request(value, { activeThumbIndex: -1, ...cause }, redo)
  }

  /**
   * Moves a thumb to the step nearest to a target. `targetFrom` computes the target from the thumb's current value.
   * Returns the values of all thumbs and this thumb's new index, or `undefined` if nothing moved.
   */
  move(index: number, targetFrom: (value: number) => number, collision: ThumbCollision, cause: Cause) {
    const { min, step, options } = this
    const moveFrom = (base: SliderValues) => {
      const values = [base].flat()
      const moved = moveThumb(values, index, snap(targetFrom(values[index]!), min, step), {
        min,
        // As in a native range input, a `max` between two steps cannot be reached.
        max: snap(this.max, min, step, Math.floor),
        gap: addSteps(0, Math.ceil(positiveOr(options.minStepsBetweenValues, 0)), step),
        collision,
        isFixed: (other) => !this.canMove(other),
      })
      return { ...moved, value: Array.isArray(base) ? moved.values : moved.values[0]! }
    }

    const moved = moveFrom(this.latest)
    if (this.staysAt(moved.value)) return void this.restore()
    const redo = (base: SliderValues) => moveFrom(base).value
    this.change(moved.value, { ...cause, activeThumbIndex: moved.index }, { redo, types: ['input'] })
    return moved
  }

  /**
   * Reads the values that the browser restored in all inputs at once. Read one by one, the thumbs would block each
   * other.
   */
  adoptThumbs() {
    const before = this.latest
    const values = this.values.map((value, index) => Number(this.inputOf(index)?.value ?? value))
    const value = this.accept(Array.isArray(before) ? values : values[0])
    if (this.staysAt(value)) return
    const cause = { reason: 'input-change' }
    this.change(value, cause, { types: ['input'] })
    void this.commitSince(before, cause)
  }
}
