import type { MaybeRefOrGetter, Ref } from 'vue'
import type { PositionOptions, PositionParameters } from '../../src/anchor/anchor.types.js'
import type {
  FinalFocusOptions,
  Picked,
  PickerChangeDetails,
  PickerEvents,
  PickerOptions,
  PickerParameters,
  PickerReturnValue,
  ValuesOptions,
} from '../../src/picker/picker.types.js'
import type { ItemGroup, OptionOptions, ValueFunctions } from '../../src/selection/selection.types.js'
import type { ElementSlotProps, Reactive, Resolver, SlotProps } from '../../src/types.js'

/** A value and its label. */
export interface SelectEntry<Value> {
  /** The value that the select has when this entry is selected. */
  value: Value
  /** The text that the trigger shows for this value. */
  label: string | number
  /** Tells a `Virtualizer` that the item is disabled, so that this is known while the item is not rendered. */
  disabled?: boolean
}

export type SelectItems<Value> =
  | readonly SelectEntry<Value>[]
  | readonly ItemGroup<SelectEntry<Value>>[]
  | readonly (NoInfer<Value> & (string | number))[]
  | Record<string, string | number>

export interface SelectOptions<Value = unknown, Multiple extends boolean = boolean>
  extends PickerOptions, ValuesOptions<Value, Multiple> {
  /**
   * The label of each value, which the select needs while its items are not rendered. Pass a record, an array of
   * `{ value, label }`, or an array of groups of such entries. A `Virtualizer` renders these, and also takes plain values.
   */
  items?: SelectItems<Value>
  /**
   * Blocks pointer input to the page and locks scrolling while the list is open.
   * @default true
   */
  modal?: boolean
}

export interface SelectEvents<Value = unknown, Multiple extends boolean = boolean> extends PickerEvents {
  /** Called before the value changes through a picked item, typeahead, autofill or a form reset. @vue-ignore */
  onValueChange?: (value: Picked<Value, Multiple, null>, details: PickerChangeDetails) => void
}

export interface AlignmentOptions {
  /**
   * Places the list over the trigger, so that the selected item's text is aligned with the value's text. If the list is
   * opened by touch, or there is too little room, the list is positioned like other popups instead.
   * @default true
   */
  alignItemWithTrigger?: boolean
}

export interface SelectPositionOptions extends PositionOptions, AlignmentOptions {}

export interface SelectItemOptions<Value = unknown> extends OptionOptions<Value> {
  /** The item's text for typeahead. By default, the text of its `ItemText` part, or else all of its text. */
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
   * Lets the user select several items. The value is then an array.
   * @default false
   */
  multiple?: MaybeRefOrGetter<Multiple>
}

export interface UseSelectReturnValue<
  Value = unknown,
  Multiple extends boolean = false,
> extends PickerReturnValue<SelectItemOptions<Value | null>> {
  /** The selected value, or an array of values with `multiple`. */
  value: Readonly<Ref<Picked<Value, Multiple, null>>>
  /** The label of the selected value. It is empty when nothing is selected. */
  label: Readonly<Ref<string>>
  /** Whether the list has more items above the visible area, which a mouse user can scroll to. */
  canScrollUp: Readonly<Ref<boolean>>
  /** Whether the list has more items below the visible area, which a mouse user can scroll to. */
  canScrollDown: Readonly<Ref<boolean>>
  /** Props for the element in the trigger that shows the label. */
  getValueProps: Resolver<ElementSlotProps>
  /** Props for the element that contains an item's text. */
  getItemTextProps: Resolver<ElementSlotProps>
  /** Props for an area that scrolls the list up while the mouse is over the area. */
  getScrollUpArrowProps: Resolver<object>
  /** Props for an area that scrolls the list down while the mouse is over the area. */
  getScrollDownArrowProps: Resolver<object>
}

export type UseSelectTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
