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
  /** The number, when you control it. `null` means that the field is empty. */
  value?: number | null
  /** The number to start with, when you do not control it. */
  defaultValue?: number | null
  /** The lowest value. */
  min?: number
  /** The highest value. */
  max?: number
  /**
   * The amount that a key, a button, the wheel or scrubbing adds. If there is a `min`, values between two steps are
   * invalid. `'any'` allows every value, and steps by 1.
   * @default 1
   */
  step?: number | 'any'
  /**
   * The step while Alt is held. If values between steps are invalid, it is rounded to a multiple of `step`.
   * @default 0.1
   */
  smallStep?: number
  /**
   * The step while Shift is held, and for Page Up and Page Down. If values between steps are invalid, it is rounded to
   * a multiple of `step`.
   * @default 10
   */
  largeStep?: number
  /**
   * Makes stepping land on multiples of the step, counted from `min` or from 0. A typed number is never snapped.
   * @default false
   */
  snapOnStep?: boolean
  /**
   * Lets the user type a number outside `min` and `max`, which makes the field invalid. By default the number is
   * clamped.
   * @default false
   */
  allowOutOfRange?: boolean
  /**
   * Lets the mouse wheel step the value, while the pointer is over the input and the input has focus.
   * @default false
   */
  allowWheelScrub?: boolean
  /** The id of the input. */
  id?: string
}

export interface NumberFieldEvents {
  /** Called before the number changes. For a step, `details.direction` is 1 or -1. @vue-ignore */
  onValueChange?: (
    value: number | null,
    details: ChangeDetails<NumberFieldChangeReason> & { direction?: 1 | -1 },
  ) => void
  /** Called when the user finishes a change: on blur, on Enter, after a step by key or wheel, or at the end of a press. @vue-ignore */
  onValueCommitted?: (
    value: number | null,
    details: { reason: NumberFieldChangeReason; event: Event | undefined },
  ) => void
}

export interface ScrubAreaOptions {
  /**
   * The axis to drag along. Dragging right or up increases the value.
   * @default 'horizontal'
   */
  direction?: Orientation
  /**
   * How many pixels the pointer must move for one step.
   * @default 2
   */
  pixelSensitivity?: number
  /**
   * Keeps the cursor near the area. It can go half this many pixels past each edge, and then reappears at the opposite
   * side. By default it wraps at the edges of the viewport.
   */
  teleportDistance?: number
}

export interface StepperOptions extends NativeButtonOptions {
  /**
   * Stops the button from being pressed.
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
  /** The text in the input. */
  inputValue: Readonly<Ref<string>>
  /** Whether the user is dragging the scrub area. */
  scrubbing: Readonly<Ref<boolean>>
  /** Whether scrubbing has locked and hidden the pointer. Render your own cursor while this is true. */
  pointerLocked: Readonly<Ref<boolean>>
  /** Props for the element around the input and its buttons. */
  getGroupProps: Resolver<object>
  /** Props for the `<input>` that the user types in. */
  getInputProps: Resolver<ElementSlotProps>
  /** Props for the button that increases the value. */
  getIncrementProps: ResolverWith<StepperOptions, object>
  /** Props for the button that decreases the value. */
  getDecrementProps: ResolverWith<StepperOptions, object>
  /** Props for an area that the user drags to change the value. */
  getScrubAreaProps: ResolverWith<ScrubAreaOptions, object>
  /** Props for your own cursor, which replaces the pointer while it is locked. */
  getScrubAreaCursorProps: Resolver<ElementSlotProps>
}

export type UseNumberFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
