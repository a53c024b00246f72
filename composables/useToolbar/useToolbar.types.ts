import type { Ref } from 'vue'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ElementSlotProps,
  MemberResolver,
  Orientation,
  Reactive,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface ToolbarGroupOptions {
  /**
   * Disables all the items inside, except links.
   * @default false
   */
  disabled?: boolean
}

export interface ToolbarOptions extends ToolbarGroupOptions {
  /**
   * The axis along which the items are laid out and the arrow keys move.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loopFocus?: boolean
}

export interface ToolbarItemOptions {
  /**
   * Disables the item.
   * @default false
   */
  disabled?: boolean
  /**
   * Whether the arrow keys can move focus to the item while it is disabled.
   * @default true
   */
  focusableWhenDisabled?: boolean
}

export interface ToolbarSeparatorOptions {
  /** The axis along which the line runs. By default, perpendicular to the toolbar. */
  orientation?: Orientation
}

export interface UseToolbarParameters extends Reactive<ToolbarOptions>, RootRefParameter {}

interface ToolbarMember {
  /** A value that is unique among the toolbar's items. The value is not set on the element. */
  value: unknown
}

export interface UseToolbarReturnValue extends RootReturnValue {
  /** Whether the toolbar is disabled. */
  disabled: Readonly<Ref<boolean>>
  /** Props for one button. To make another family's trigger a toolbar item, bind these props to that trigger. */
  getButtonProps: MemberResolver<ToolbarMember & ToolbarItemOptions & NativeButtonOptions>
  /** Props for one link. */
  getLinkProps: MemberResolver<ToolbarMember>
  /** Props for one input. */
  getInputProps: MemberResolver<ToolbarMember & ToolbarItemOptions>
  /**
   * Props for an element around a group of items. The props that you pass may include `disabled`. If they do, pass
   * `disabled` to the group's items too.
   */
  getGroupProps: ResolverWith<ToolbarGroupOptions>
  /** Props for a line between items. The props that you pass may include `orientation`. */
  getSeparatorProps: ResolverWith<ToolbarSeparatorOptions>
}

export type UseToolbarRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarButtonSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarLinkSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarInputSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarGroupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarSeparatorSlotProps<External = object> = SlotProps<ElementSlotProps, External>
