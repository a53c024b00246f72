import type { MaybeRefOrGetter, Ref } from 'vue'
import type {
  DisabledReturnValue,
  EditableOptions,
  FieldParameter,
  HiddenInputsReturnValue,
  InputRefParameter,
} from '../../src/form/control.types.js'
import type { Picked, ValuesOptions } from '../../src/picker/picker.types.js'
import type {
  SelectionBehaviorOptions,
  SelectionReason,
  ValueFunctions,
} from '../../src/selection/selection.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Orientation,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'
import type { SelectItemOptions, SelectItems } from '../useSelect/useSelect.types.js'

export interface ListboxOptions<Value = unknown, Multiple extends boolean = boolean>
  extends EditableOptions, ValuesOptions<Value, Multiple>, SelectionBehaviorOptions {
  /**
   * The items that a `Virtualizer` renders: plain values, `{ value, label }` entries, groups of those, or a record of
   * labels. A listbox that renders all its items does not need this.
   */
  items?: SelectItems<Value>
  /**
   * The axis along which the arrow keys move.
   * @default 'vertical'
   */
  orientation?: Orientation
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default false
   */
  loopFocus?: boolean
  /** Whether the pointer highlights the item under it. By default it does so only with a `searchInput`. */
  highlightItemOnHover?: boolean
  /**
   * A text input, or a component that renders one, from which the user works the list. Focus then stays in the input.
   * You filter the items yourself, and the first of them is highlighted after each edit.
   */
  searchInput?: HTMLElement | { $el: unknown } | null
}

export interface ListboxEvents<Value = unknown, Multiple extends boolean = boolean> {
  /** Called before the value changes. @vue-ignore */
  onValueChange?: (value: Picked<Value, Multiple, null>, details: ChangeDetails<SelectionReason>) => void
}

export interface ListboxItemOptions<Value = unknown> extends SelectItemOptions<Value> {
  /** The item's text for typeahead. By default, all of its text. */
  label?: string
}

export interface UseListboxParameters<Value = unknown, Multiple extends boolean = false>
  extends
    Reactive<Omit<ListboxOptions<Value, Multiple>, 'multiple'>>,
    ValueFunctions<Value>,
    ListboxEvents<Value, Multiple>,
    FieldParameter,
    InputRefParameter,
    RootRefParameter {
  /**
   * Lets the user select several items. The value is then an array.
   * @default false
   */
  multiple?: MaybeRefOrGetter<Multiple>
}

export interface UseListboxReturnValue<Value = unknown, Multiple extends boolean = false>
  extends RootReturnValue, DisabledReturnValue, HiddenInputsReturnValue {
  /** The selected value, or an array of values with `multiple`. */
  value: Readonly<Ref<Picked<Value, Multiple, null>>>
  /** The value of the highlighted item. */
  highlightedValue: Readonly<Ref<Value | undefined>>
  /** Returns whether the item with this value is selected. */
  isSelected: (value: Value | null) => boolean
  /** Props for an item. */
  getItemProps: MemberResolver<ListboxItemOptions<Value | null>>
  /** Props for a group of related items. */
  getGroupProps: Resolver<object>
  /** Props for a group's label. */
  getGroupLabelProps: Resolver<ElementSlotProps>
}

export type UseListboxRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
