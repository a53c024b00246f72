import type { Ref } from 'vue'
import type { FindableOptions } from '../../src/disclosure/disclosureProps.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Orientation,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface AccordionOptions<Value> extends FindableOptions {
  /** The controlled values of the open items. Values may be of any type, and are compared by identity. */
  value?: readonly Value[] | null
  /** The values of the items that are initially open, when the accordion is uncontrolled. */
  defaultValue?: readonly Value[]
  /**
   * Lets more than one item be open.
   * @default false
   */
  multiple?: boolean
  /**
   * Disables all of the accordion's items.
   * @default false
   */
  disabled?: boolean
  /**
   * The axis along which the items are laid out. This only sets `data-orientation`.
   * @default 'vertical'
   */
  orientation?: Orientation
}

export interface AccordionEvents<Value> {
  /**
   * Called before an item opens or closes. The reason is `none` when the browser's find-in-page opens the item.
   * @vue-ignore
   */
  onValueChange?: (value: Value[], details: ChangeDetails<'trigger-press' | 'none'>) => void
}

export interface AccordionItemOptions<Value = unknown> {
  /** The value that identifies the item in the accordion's value. By default, a generated id. */
  value?: Value
  /**
   * Disables the item's trigger.
   * @default false
   */
  disabled?: boolean
}

export interface UseAccordionParameters<Value = unknown>
  extends Reactive<AccordionOptions<Value>>, AccordionEvents<Value>, RootRefParameter {}

type AccordionMember<Value> = AccordionItemOptions<Value> & { value: Value }

export interface UseAccordionReturnValue<Value = unknown> extends RootReturnValue {
  /** The values of the open items. */
  value: Readonly<Ref<readonly Value[]>>
  /**
   * Whether the item with this value is open or still animating out. Use this as the condition of the panel's `v-if`.
   * Without a `v-if`, a closed panel is hidden.
   */
  isMounted: (value: Value) => boolean
  /** Props for the element around one item. */
  getItemProps: MemberResolver<AccordionMember<Value>>
  /** Props for an item's heading. */
  getHeaderProps: MemberResolver<AccordionMember<Value>>
  /** Props for the button in an item's heading. */
  getTriggerProps: MemberResolver<AccordionMember<Value> & NativeButtonOptions>
  /** Props for an item's panel. */
  getPanelProps: MemberResolver<AccordionMember<Value> & FindableOptions>
}

export type UseAccordionRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionItemSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionHeaderSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionPanelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
