import type { Ref } from 'vue'
import type { Side } from '../anchor/placement.js'
import type { Container } from '../dom/toElement.js'
import type {
  DisabledReturnValue,
  EditableOptions,
  EditableState,
  FieldParameter,
  HiddenInputsReturnValue,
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
import type { OptionOptions } from '../selection/selection.types.js'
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

/** The type of a select's or combobox's model: one value, or an array with `multiple`. */
export type Picked<Value, Multiple, None = never> = Multiple extends true ? Value[] : Value | None

/** The value that a select or combobox accepts: one value, an array with `multiple`, or `null` for no selection. */
export type Pickable<Value, Multiple> = (Multiple extends true ? readonly Value[] : Value) | null

export interface PickerChangeDetails extends ChangeDetails<PickerReason> {
  /** Whether a query is being cleared because an item was picked. */
  isItemPress?: boolean
}

export interface PickerOpenChangeDetails
  extends Omit<OpenChangeDetails, 'reason'>, ChangeDetails<PickerReason> {}

export interface PickerOptions extends EditableOptions, Omit<PopupOptions, 'disabled'> {
  /** The id of the element that receives focus. Use this id in a `<label for>`. */
  id?: string
  /** The text direction. By default, the direction that applies to the control in the page. */
  dir?: Direction
  /**
   * Whether the pointer highlights the item under it.
   * @default true
   */
  highlightItemOnHover?: boolean
}

export interface ValuesOptions<Value, Multiple extends boolean> {
  /**
   * The controlled value. `null` means that nothing is selected. A value that matches no item is kept and submitted.
   */
  value?: Pickable<Value, Multiple>
  /** The initial value, when the value is uncontrolled. */
  defaultValue?: Pickable<Value, Multiple>
  /**
   * Lets the user select several items. The value is then an array.
   * @default false
   */
  multiple?: Multiple & boolean // `& boolean` makes the SFC compiler cast this prop in a generic wrapper.
  /** The kind of data that the browser may autofill, like the `autocomplete` attribute of a native control. */
  autoComplete?: string
}

export interface PickerEvents {
  /** Called before the list opens or closes. @vue-ignore */
  onOpenChange?: (open: boolean, details: PickerOpenChangeDetails) => void
  /** Called after the list has opened or closed and its animations have ended. @vue-ignore */
  onOpenChangeComplete?: (open: boolean) => void
}

export interface FinalFocusOptions {
  /**
   * The element that receives focus when the list closes. Pass an element, `false` to leave focus where it is, or a
   * function that returns either.
   */
  finalFocus?: FinalFocus
}

export interface PickerTriggerOptions extends NativeButtonOptions {
  /**
   * Disables the button.
   * @default false
   */
  disabled?: boolean
}

export interface PickerControlState extends EditableState, OpenState {
  /** The side that the popup is on, or `null` while there is no popup. */
  popupSide: Side | null
  /** Whether nothing is selected. */
  placeholder: boolean
}

export interface PickerParameters extends FieldParameter, InputRefParameter, Omit<PopupRefs, 'viewportRef'> {
  /** Your own ref, which also receives the list element. A virtualiser needs this element. */
  listRef?: ElementRef
}

/** The members that `useSelect`, `useCombobox` and `useAutocomplete` all return. */
export interface PickerReturnValue<Item extends OptionOptions>
  extends PopupActions, DisabledReturnValue, HiddenInputsReturnValue {
  /** Whether the list is open. */
  open: Readonly<Ref<boolean>>
  /** Whether the popup should be rendered. Use this as the condition of your `v-if`. */
  mounted: Readonly<Ref<boolean>>
  /** Opens or closes the list. */
  setOpen: (open: boolean) => void
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** The value of the highlighted item. */
  highlightedValue: Readonly<Ref<Item['value'] | undefined>>
  /** Returns whether the item with this value is selected. */
  isSelected: (value: Item['value']) => boolean
  /** Props for the control's label. Clicking the label focuses the control without opening the list. */
  getLabelProps: Resolver<ElementSlotProps>
  /** Props for the button that opens the list. */
  getTriggerProps: ResolverWith<PickerTriggerOptions>
  /** Props for the backdrop behind the popup. */
  getBackdropProps: Resolver<ElementSlotProps>
  /** Props for the positioner, which is the element that Plinth positions. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the popup, which is the element inside the positioner that you style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the arrow. */
  getArrowProps: Resolver<ElementSlotProps>
  /** Props for the element around the items. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for an item. */
  getItemProps: MemberResolver<Item>
  /** Props for a group of related items. */
  getGroupProps: Resolver<object>
  /** Props for a group's label. */
  getGroupLabelProps: Resolver<ElementSlotProps>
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
