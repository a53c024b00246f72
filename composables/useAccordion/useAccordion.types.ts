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
  /** The values of the open items, when you control them. They may be of any type, and are compared by identity. */
  value?: readonly Value[] | null
  /** The values to start with, when you do not control them. */
  defaultValue?: readonly Value[]
  /**
   * Lets more than one item be open.
   * @default false
   */
  multiple?: boolean
  /**
   * Disables all of its items.
   * @default false
   */
  disabled?: boolean
  /**
   * The axis along which its items lie. It only sets `data-orientation`.
   * @default 'vertical'
   */
  orientation?: Orientation
}

export interface AccordionEvents<Value> {
  /** One of its items is about to open or close. The reason is `none` when the browser's find opens it. @vue-ignore */
  onValueChange?: (value: Value[], details: ChangeDetails<'trigger-press' | 'none'>) => void
}

export interface AccordionItemOptions<Value = unknown> {
  /** What stands for it in the accordion's value. By default, an id of its own. */
  value?: Value
  /**
   * Stops its trigger from being pressed.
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
  /** Whether the item of a value is open or still animating out: the condition for its panel's `v-if`. Without one, a closed panel is hidden. */
  isMounted: (value: Value) => boolean
  /** Props for the element around one item. */
  getItemProps: MemberResolver<AccordionMember<Value>>
  /** Props for its heading. */
  getHeaderProps: MemberResolver<AccordionMember<Value>>
  /** Props for the button in that heading. */
  getTriggerProps: MemberResolver<AccordionMember<Value> & NativeButtonOptions>
  /** Props for its panel. */
  getPanelProps: MemberResolver<AccordionMember<Value> & FindableOptions>
}

export type UseAccordionRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionItemSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionHeaderSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAccordionPanelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
