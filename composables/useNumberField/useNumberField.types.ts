import type { Ref } from 'vue'
import type {
  DisabledReturnValue,
  EditableOptions,
  FieldParameter,
  HiddenInputReturnValue,
  InputRefParameter,
} from '../../src/form/control.types.js'
import type { NumberFormatOptions } from '../../src/number/format.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  Orientation,
  Reactive,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export type NumberFieldChangeReason =
  | 'input-change'
  | 'input-clear'
  | 'input-blur'
  | 'input-paste'
  | 'keyboard'
  | 'increment-press'
  | 'decrement-press'
  | 'wheel'
  | 'scrub'
  | 'form-reset'

export interface NumberFieldOptions extends EditableOptions, NumberFormatOptions {
  /** The number, when you control it. `null` is none. */
  value?: number | null
  /** The number to start with, when you do not control it. */
  defaultValue?: number | null
  /** The lowest value. */
  min?: number
  /** The highest value. */
  max?: number
  /**
   * What a key, a button, the wheel or scrubbing adds. With a `min`, a value between two steps is invalid, unless
   * this is `'any'`, which steps by 1.
   * @default 1
   */
  step?: number | 'any'
  /**
   * The step while Alt is held. Where only whole steps are valid, it is rounded to those.
   * @default 0.1
   */
  smallStep?: number
  /**
   * The step while Shift is held, and of Page Up and Page Down. Where only whole steps are valid, it is rounded to those.
   * @default 10
   */
  largeStep?: number
  /**
   * Makes stepping land on whole steps from `min`, or from 0. What is typed is never snapped.
   * @default false
   */
  snapOnStep?: boolean
  /**
   * Lets what is typed lie outside `min` and `max`, where it is invalid. Otherwise it is brought within them.
   * @default false
   */
  allowOutOfRange?: boolean
  /**
   * Lets the wheel step it, over the input while that has focus.
   * @default false
   */
  allowWheelScrub?: boolean
  /** The id of its input. */
  id?: string
}

export interface NumberFieldEvents {
  /** The number is about to change. `direction` is there for a step. @vue-ignore */
  onValueChange?: (
    value: number | null,
    details: ChangeDetails<NumberFieldChangeReason> & { direction?: 1 | -1 },
  ) => void
  /** The user has finished a change: by leaving the input, Enter, a step by key or wheel, or the end of a press. @vue-ignore */
  onValueCommitted?: (
    value: number | null,
    details: { reason: NumberFieldChangeReason; event: Event | undefined },
  ) => void
}

export interface ScrubAreaOptions {
  /**
   * The axis to drag along. Right and up add.
   * @default 'horizontal'
   */
  direction?: Orientation
  /**
   * Pixels to a step.
   * @default 2
   */
  pixelSensitivity?: number
  /** The size of the box around the area in which the cursor wraps. By default it wraps at the viewport's edges. */
  teleportDistance?: number
}

export interface StepperOptions extends NativeButtonOptions {
  /**
   * Stops it from being pressed.
   * @default false
   */
  disabled?: boolean
}

export interface UseNumberFieldParameters
  extends
    Reactive<NumberFieldOptions>,
    NumberFieldEvents,
    FieldParameter,
    RootRefParameter,
    InputRefParameter {}

export interface UseNumberFieldReturnValue
  extends RootReturnValue, HiddenInputReturnValue, DisabledReturnValue {
  /** The number, or `null`. */
  value: Readonly<Ref<number | null>>
  /** The text in its input. */
  inputValue: Readonly<Ref<string>>
  /** Whether its scrub area is being dragged. */
  scrubbing: Readonly<Ref<boolean>>
  /** Whether scrubbing has hidden the pointer, so that your cursor is to be rendered. */
  pointerLocked: Readonly<Ref<boolean>>
  /** Props for the element around the input and its buttons. */
  getGroupProps: Resolver<object>
  /** Props for the `<input>` that the user types in. */
  getInputProps: Resolver<ElementSlotProps>
  /** Props for the button that adds a step. */
  getIncrementProps: ResolverWith<StepperOptions, object>
  /** Props for the button that takes a step away. */
  getDecrementProps: ResolverWith<StepperOptions, object>
  /** Props for an area that is dragged to step. */
  getScrubAreaProps: ResolverWith<ScrubAreaOptions, object>
  /** Props for what stands in for the pointer while that is hidden. */
  getScrubAreaCursorProps: Resolver<ElementSlotProps>
}

export type UseNumberFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
