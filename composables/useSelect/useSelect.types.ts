import type { MaybeRefOrGetter, Ref } from 'vue'
import type { PositionOptions, PositionParameters } from '../../src/anchor/anchor.types.js'
import type {
  FinalFocusOptions,
  ItemGroup,
  OptionOptions,
  Picked,
  PickerChangeDetails,
  PickerEvents,
  PickerOptions,
  PickerParameters,
  PickerReturnValue,
  ValueFunctions,
  ValuesOptions,
} from '../../src/picker/picker.types.js'
import type { ElementSlotProps, Reactive, Resolver, SlotProps } from '../../src/types.js'

/** A value and its text. */
export interface SelectEntry<Value> {
  /** What picking it gives. */
  value: Value
  /** What the trigger shows for it. */
  label: string | number
}

export type SelectItems<Value> =
  readonly SelectEntry<Value>[] | readonly ItemGroup<SelectEntry<Value>>[] | Record<string, string | number>

export interface SelectOptions<Value = unknown, Multiple extends boolean = boolean>
  extends PickerOptions, ValuesOptions<Value, Multiple> {
  /** The label of each value, for while no item is rendered: a record, or a list of `{ value, label }`, in groups or not. */
  items?: SelectItems<Value>
  /**
   * Keeps the pointer from the page while it is open, and stops that from scrolling.
   * @default true
   */
  modal?: boolean
}

export interface SelectEvents<Value = unknown, Multiple extends boolean = boolean> extends PickerEvents {
  /** Its value is about to change: by a pick, a letter, autofill or its form's reset. @vue-ignore */
  onValueChange?: (value: Picked<Value, Multiple, null>, details: PickerChangeDetails) => void
}

export interface AlignmentOptions {
  /**
   * Lays the list over the trigger, with the chosen item's text on the value's. It opens as other popups do for a
   * finger, or where there is too little room.
   * @default true
   */
  alignItemWithTrigger?: boolean
}

export interface SelectPositionOptions extends PositionOptions, AlignmentOptions {}

export interface SelectItemOptions<Value = unknown> extends OptionOptions<Value> {
  /** Its text for typeahead. By default, that of its text part, or all that it shows. */
  label?: string
}

export interface UseSelectParameters<Value = unknown, Multiple extends boolean = false>
  extends
    Reactive<Omit<SelectOptions<Value, Multiple>, 'multiple'> & AlignmentOptions>,
    ValueFunctions<Value>,
    SelectEvents<Value, Multiple>,
    PositionParameters,
    FinalFocusOptions,
    PickerParameters {
  /**
   * Lets several items be chosen. The value is then a list.
   * @default false
   */
  multiple?: MaybeRefOrGetter<Multiple>
}

export interface UseSelectReturnValue<
  Value = unknown,
  Multiple extends boolean = false,
> extends PickerReturnValue<SelectItemOptions<Value | null>> {
  /** What is chosen. */
  value: Readonly<Ref<Picked<Value, Multiple, null>>>
  /** The text of that, which is empty for nothing. */
  label: Readonly<Ref<string>>
  /** Whether the list has more above what it shows, for a mouse to scroll to. */
  canScrollUp: Readonly<Ref<boolean>>
  /** Whether it has more below. */
  canScrollDown: Readonly<Ref<boolean>>
  /** Props for the element in the trigger that shows the label. */
  getValueProps: Resolver<ElementSlotProps>
  /** Props for the element in an item that has its text. */
  getItemTextProps: Resolver<ElementSlotProps>
  /** Props for an area that scrolls the list up while it is hovered. */
  getScrollUpArrowProps: Resolver<object>
  /** The same, for down. */
  getScrollDownArrowProps: Resolver<object>
}

export type UseSelectTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
