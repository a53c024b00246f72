import type { Ref } from 'vue'
import type { ControlOptions, DisabledReturnValue, FieldParameter } from '../../src/form/control.types.js'
import type { NumberFormatOptions } from '../../src/number/format.types.js'
import type {
  ChangeDetails,
  Direction,
  ElementSlotProps,
  Orientation,
  Reactive,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/** One number, or one for each thumb of a range. */
export type SliderValues = number | readonly number[]

/** What a slider reports: a number if it was given one, and otherwise a list. */
export type Reported<Value> = Value extends number ? number : number[]

export type SliderChangeReason = 'input-change' | 'track-press' | 'drag' | 'keyboard' | 'form-reset'

export type ThumbCollision = 'push' | 'swap' | 'none'

export interface SliderOptions<Value extends SliderValues = SliderValues>
  extends ControlOptions, NumberFormatOptions {
  /** Its value, when you control it: a number, or a list with one for each thumb. */
  value?: Value
  /** The value to start with, when you do not control it. By default, `min`. */
  defaultValue?: Value
  /**
   * The lowest value, from which steps are counted.
   * @default 0
   */
  min?: number
  /**
   * The highest value.
   * @default 100
   */
  max?: number
  /**
   * The distance between two values that it can take.
   * @default 1
   */
  step?: number
  /**
   * How far Page Up and Page Down move, and an arrow key with Shift.
   * @default 10
   */
  largeStep?: number
  /**
   * The least number of steps between two thumbs.
   * @default 0
   */
  minStepsBetweenValues?: number
  /**
   * What a dragged thumb does on meeting another: pushes it along, passes it, or stops. Keys always stop.
   * @default 'push'
   */
  thumbCollisionBehavior?: ThumbCollision
  /**
   * Whether a thumb at a limit has its middle on the track's end, or stays within the track. The last two are the same.
   * @default 'center'
   */
  thumbAlignment?: 'center' | 'edge' | 'edge-client-only'
  /**
   * The axis along which it lies. A vertical one has `min` at the bottom.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /** The reading direction. By default, that of its place in the page, which a server cannot know. */
  dir?: Direction
}

export interface SliderEvents<Value extends SliderValues = SliderValues> {
  /** Its value is about to change. @vue-ignore */
  onValueChange?: (
    value: Reported<Value>,
    details: ChangeDetails<SliderChangeReason> & { activeThumbIndex: number },
  ) => void
  /** A drag, a press or a key has ended with another value than it began with. @vue-ignore */
  onValueCommitted?: (
    value: Reported<Value>,
    details: { reason: SliderChangeReason; event: Event | undefined },
  ) => void
}

export interface SliderThumbOptions {
  /** Which of the values it is for. A part counts its place among the thumbs; a composable assumes 0. */
  index?: number
  /**
   * Stops it from being focused, moved or submitted.
   * @default false
   */
  disabled?: boolean
}

export interface SliderInputOptions extends SliderThumbOptions {
  /** Its name for assistive technology. */
  getAriaLabel?: ((index: number) => string) | null
  /** Its value as assistive technology is to say it. */
  getAriaValueText?: ((formattedValue: string, value: number, index: number) => string) | null
}

export interface UseSliderParameters<Value extends SliderValues = number>
  extends Reactive<SliderOptions<Value>>, SliderEvents<Value>, FieldParameter, RootRefParameter {}

export interface UseSliderReturnValue<Value extends SliderValues = number>
  extends RootReturnValue, DisabledReturnValue {
  /** Its value, within its limits. */
  value: Readonly<Ref<Reported<Value>>>
  /** The same as a list, lowest first. */
  values: Readonly<Ref<readonly number[]>>
  /** Each of those as its format writes it. */
  formattedValues: Readonly<Ref<string[]>>
  /** Whether a thumb is being dragged. */
  dragging: Readonly<Ref<boolean>>
  /** The index of the thumb that has focus or is being dragged, or -1. */
  activeThumbIndex: Readonly<Ref<number>>
  /** Props for the element that names it. */
  getLabelProps: Resolver<ElementSlotProps>
  /** Props for an `<output>` that shows its value. */
  getValueProps: Resolver<object>
  /** Props for the area that takes presses. */
  getControlProps: Resolver<object>
  /** Props for the line that the thumbs move along. */
  getTrackProps: Resolver<ElementSlotProps>
  /** Props for the filled part of the track. */
  getIndicatorProps: Resolver<object>
  /** Props for a thumb. */
  getThumbProps: ResolverWith<SliderThumbOptions>
  /** Props for the `<input>` inside a thumb. */
  getInputProps: ResolverWith<SliderInputOptions>
}

export type UseSliderRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
