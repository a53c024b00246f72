import type { Ref } from 'vue'
import type { Side } from '../anchor/placement.js'
import type { Container } from '../dom/toElement.js'
import type {
  DisabledReturnValue,
  EditableOptions,
  EditableState,
  FieldParameter,
  InputRefParameter,
} from '../form/control.types.js'
import type { FinalFocus } from '../layers/useReturnFocus.js'
import type {
  OpenChangeDetails,
  OpenState,
  PickerReason,
  PopupActions,
  PopupOptions,
  PopupRefs,
} from '../popup/popup.types.js'
import type { NativeButtonOptions } from '../press/pressableProps.js'
import type {
  ChangeDetails,
  Direction,
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  MemberResolver,
  Resolver,
  ResolverWith,
} from '../types.js'

/** What a picker's model holds: one value, or a list under `multiple`. */
export type Picked<Value, Multiple, None = never> = Multiple extends true ? Value[] : Value | None

/** What a picker takes as its value: one, a list under `multiple`, or `null` for nothing. */
export type Pickable<Value, Multiple> = (Multiple extends true ? readonly Value[] : Value) | null

/** Some items under a heading. It may have any other members. */
export interface ItemGroup<Item> {
  /** Those under this heading. */
  items: readonly Item[]
}

export interface PickerChangeDetails extends ChangeDetails<PickerReason> {
  /** Whether a query is being cleared because an item was picked. */
  isItemPress?: boolean
}

export interface PickerOpenChangeDetails
  extends Omit<OpenChangeDetails, 'reason'>, ChangeDetails<PickerReason> {}

export interface PickerOptions extends EditableOptions, Omit<PopupOptions, 'disabled'> {
  /** The id of the element that takes focus: what a `<label for>` names. */
  id?: string
  /** The reading direction. By default, that of its place in the page. */
  dir?: Direction
  /**
   * Whether the pointer highlights the item under it.
   * @default true
   */
  highlightItemOnHover?: boolean
}

export interface ValuesOptions<Value, Multiple extends boolean> {
  /** What is chosen, when you control that. `null` is nothing. A value that is in no item is kept, and sent. */
  value?: Pickable<Value, Multiple>
  /** What is chosen at first, when you do not control it. */
  defaultValue?: Pickable<Value, Multiple>
  /**
   * Lets several items be chosen. The value is then a list.
   * @default false
   */
  multiple?: Multiple & boolean // By `& boolean` the SFC compiler knows to cast it in a generic wrapper.
  /** What the browser may fill it with, as for a native control. */
  autoComplete?: string
}

export interface ValueFunctions<Value> {
  /** Whether an item's value is a chosen one. By default they must be the same, or a reactive proxy and its object. */
  isItemEqualToValue?: (itemValue: Value, value: Value) => boolean
  /** A value's text. By default: its `label`, or that of its entry in `items`, or else the value itself. */
  itemToStringLabel?: (value: Value) => string
  /** A value in form data. By default: the `value` of a `{ value, label }`, JSON for other objects, or the value itself. */
  itemToStringValue?: (value: Value) => string
}

export interface PickerEvents {
  /** Its list is about to open or close. @vue-ignore */
  onOpenChange?: (open: boolean, details: PickerOpenChangeDetails) => void
  /** Its list has opened or closed, and the animations have ended. @vue-ignore */
  onOpenChangeComplete?: (open: boolean) => void
}

export interface FinalFocusOptions {
  /** What gets focus on closing: an element, `false` for nothing, or a function that returns one of those. */
  finalFocus?: FinalFocus
}

export interface PickerTriggerOptions extends NativeButtonOptions {
  /**
   * Stops it from being pressed.
   * @default false
   */
  disabled?: boolean
}

export interface OptionOptions<Value = unknown> extends NativeButtonOptions {
  /**
   * What picking it gives. It may be of any type, and no two items may have the same.
   * @default null
   */
  value?: Value
  /**
   * Stops it from being picked. It can still be highlighted.
   * @default false
   */
  disabled?: boolean
}

export interface OptionState {
  /** Whether it is chosen. */
  selected: boolean
  /** Whether it is highlighted. */
  highlighted: boolean
  /** Whether it is disabled. */
  disabled: boolean
}

export interface PickerControlState extends EditableState, OpenState {
  /** The side that the popup is on, or `null` while there is none. */
  popupSide: Side | null
  /** Whether nothing is chosen. */
  placeholder: boolean
}

export interface PickerParameters extends FieldParameter, InputRefParameter, Omit<PopupRefs, 'viewportRef'> {
  /** Also receives the list element, as a virtualiser needs. */
  listRef?: ElementRef
}

/** What the composable of every picker returns. */
export interface PickerReturnValue<Item extends OptionOptions> extends PopupActions, DisabledReturnValue {
  /** Whether its list is open. */
  open: Readonly<Ref<boolean>>
  /** Whether its popup is to be rendered: the condition for your `v-if`. */
  mounted: Readonly<Ref<boolean>>
  /** Opens or closes its list. */
  setOpen: (open: boolean) => void
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** The value of the highlighted item. */
  highlightedValue: Readonly<Ref<Item['value'] | undefined>>
  /** Whether the item of a value is chosen. */
  isSelected: (value: Item['value']) => boolean
  /** The props of each hidden `<input>` that stands for it in a form: render one for each, with `v-for`. */
  getHiddenInputsProps: () => ElementSlotProps[]
  /** Props for an element that names it, and that takes focus to it without opening it. */
  getLabelProps: Resolver<ElementSlotProps>
  /** Props for the button that opens its list. */
  getTriggerProps: ResolverWith<PickerTriggerOptions>
  /** Props for a layer under the popup. */
  getBackdropProps: Resolver<ElementSlotProps>
  /** Props for the element that is moved into place. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the element inside it, which you style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the arrow. */
  getArrowProps: Resolver<ElementSlotProps>
  /** Props for the element around the items. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for an item. */
  getItemProps: MemberResolver<Item>
  /** Props for some items that belong together. */
  getGroupProps: Resolver<object>
  /** Props for the element in a group that names it. */
  getGroupLabelProps: Resolver<ElementSlotProps>
  /** For each hidden input in a Vapor component, which calls no ref inside `v-bind`. */
  hiddenInputRef: FunctionRef
  /** The ref that `getTriggerProps` binds. */
  triggerRef: FunctionRef
  /** The ref that `getPositionerProps` binds. */
  positionerRef: FunctionRef
  /** The ref that `getPopupProps` binds. */
  popupRef: FunctionRef
  /** The ref that `getListProps` binds. */
  listRef: FunctionRef
  /** The ref that `getArrowProps` binds. */
  arrowRef: FunctionRef
  /** The ref that `getBackdropProps` binds. */
  backdropRef: FunctionRef
}
