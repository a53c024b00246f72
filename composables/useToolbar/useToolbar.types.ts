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
   * Disables all that is in it, but for links.
   * @default false
   */
  disabled?: boolean
}

export interface ToolbarOptions extends ToolbarGroupOptions {
  /**
   * The axis along which its items lie, and the arrow keys move.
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
   * Stops it from being used.
   * @default false
   */
  disabled?: boolean
  /**
   * Whether the arrow keys reach it while it is disabled.
   * @default true
   */
  focusableWhenDisabled?: boolean
}

export interface ToolbarSeparatorOptions {
  /** The axis along which the line runs. By default, across the toolbar. */
  orientation?: Orientation
}

export interface UseToolbarParameters extends Reactive<ToolbarOptions>, RootRefParameter {}

interface ToolbarMember {
  /** Tells it from the toolbar's other items. It does not reach the element. */
  value: unknown
}

export interface UseToolbarReturnValue extends RootReturnValue {
  /** Whether it is disabled. */
  disabled: Readonly<Ref<boolean>>
  /** Props for one button. Bind them to another family's trigger to make that an item. */
  getButtonProps: MemberResolver<ToolbarMember & ToolbarItemOptions & NativeButtonOptions>
  /** Props for one link. */
  getLinkProps: MemberResolver<ToolbarMember>
  /** Props for one input. */
  getInputProps: MemberResolver<ToolbarMember & ToolbarItemOptions>
  /** Props for an element around some items. `disabled` may be among yours: give it to those items too. */
  getGroupProps: ResolverWith<ToolbarGroupOptions>
  /** Props for a line between items. `orientation` may be among yours. */
  getSeparatorProps: ResolverWith<ToolbarSeparatorOptions>
}

export type UseToolbarRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarButtonSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarLinkSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarInputSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarGroupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToolbarSeparatorSlotProps<External = object> = SlotProps<ElementSlotProps, External>
