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

/** The type of value that a slider reports: a number if you gave it a number, and otherwise a list. */
export type Reported<Value> = Value extends number ? number : number[]

export type SliderChangeReason = 'input-change' | 'track-press' | 'drag' | 'keyboard' | 'form-reset'

export type ThumbCollision = 'push' | 'swap' | 'none'

export interface SliderOptions<Value extends SliderValues = SliderValues>
  extends ControlOptions, NumberFormatOptions {
  /** The value, when you control it: a number, or a list with one number for each thumb. */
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
   * The distance between two neighbouring values.
   * @default 1
   */
  step?: number
  /**
   * How far a thumb moves for Page Up, Page Down, or Shift with an arrow key.
   * @default 10
   */
  largeStep?: number
  /**
   * The minimum number of steps between two thumbs.
   * @default 0
   */
  minStepsBetweenValues?: number
  /**
   * What a dragged thumb does when it meets another: `'push'` pushes the other along, `'swap'` passes it, and `'none'`
   * stops. A thumb that is moved by keys always stops.
   * @default 'push'
   */
  thumbCollisionBehavior?: ThumbCollision
  /**
   * Where a thumb sits at `min` and `max`. `'center'` puts its centre on the end of the track, and `'edge'` keeps it
   * inside the track. `'edge-client-only'` is the same as `'edge'`.
   * @default 'center'
   */
  thumbAlignment?: 'center' | 'edge' | 'edge-client-only'
  /**
   * The slider's axis. A vertical slider has `min` at the bottom.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /** The reading direction. By default it is inherited from the page, which a server cannot detect. */
  dir?: Direction
}

export interface SliderEvents<Value extends SliderValues = SliderValues> {
  /** Called before the value changes. @vue-ignore */
  onValueChange?: (
    value: Reported<Value>,
    details: ChangeDetails<SliderChangeReason> & { activeThumbIndex: number },
  ) => void
  /** Called when a drag, a press or a key has ended, if it changed the value. @vue-ignore */
  onValueCommitted?: (
    value: Reported<Value>,
    details: { reason: SliderChangeReason; event: Event | undefined },
  ) => void
}

export interface SliderThumbOptions {
  /**
   * The index of this thumb's value. For a part, the default is its position among the thumbs. For a composable it is
   * 0.
   */
  index?: number
  /**
   * Stops the thumb from being focused, moved or submitted.
   * @default false
   */
  disabled?: boolean
}

export interface SliderInputOptions extends SliderThumbOptions {
  /** Returns the thumb's accessible name. */
  getAriaLabel?: ((index: number) => string) | null
  /** Returns the text that a screen reader announces for the thumb's value. */
  getAriaValueText?: ((formattedValue: string, value: number, index: number) => string) | null
}

export interface UseSliderParameters<Value extends SliderValues = number>
  extends Reactive<SliderOptions<Value>>, SliderEvents<Value>, FieldParameter, RootRefParameter {}

export interface UseSliderReturnValue<Value extends SliderValues = number>
  extends RootReturnValue, DisabledReturnValue {
  /** The value, clamped to `min` and `max`. */
  value: Readonly<Ref<Reported<Value>>>
  /** The value as a list, lowest first. */
  values: Readonly<Ref<readonly number[]>>
  /** Each of `values`, formatted as text. */
  formattedValues: Readonly<Ref<string[]>>
  /** Whether a thumb is being dragged. */
  dragging: Readonly<Ref<boolean>>
  /** The index of the thumb that has focus or is being dragged, or -1. */
  activeThumbIndex: Readonly<Ref<number>>
  /** Props for the label. */
  getLabelProps: Resolver<ElementSlotProps>
  /** Props for an `<output>` that shows the value. */
  getValueProps: Resolver<object>
  /** Props for the area that responds to presses and drags. */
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
