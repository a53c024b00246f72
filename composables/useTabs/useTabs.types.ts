import type { Ref } from 'vue'
import type { ActivationDirection } from '../../src/disclosure/PanelSet.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ChangeDetails,
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  MemberResolver,
  Orientation,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export type TabDirection = ActivationDirection | 'none'

export interface TabsChangeDetails extends ChangeDetails<'none' | 'initial' | 'missing' | 'disabled'> {
  /** Where the new tab is from the one before. */
  activationDirection: TabDirection
}

export interface TabsOptions<Value> {
  /** The value of the chosen tab, when you control it. It may be of any type, and is compared by identity. `null` chooses none. */
  value?: Value | null
  /** The value to start with, when you do not control it. By default `0`, or else that of the first tab that is enabled. */
  defaultValue?: Value | null
  /**
   * The axis along which the tabs lie, and the arrow keys move.
   * @default 'horizontal'
   */
  orientation?: Orientation
}

export interface TabsEvents<Value> {
  /**
   * Another tab is about to be chosen. The reason is `none` for the user's choice. While you do not control the value,
   * it also falls back by itself, to `null` if no tab is enabled, and that cannot be cancelled.
   * @vue-ignore
   */
  onValueChange?: (value: Value, details: TabsChangeDetails) => void
}

export interface TabsListOptions {
  /**
   * Whether an arrow key also chooses the tab that it moves to.
   * @default false
   */
  activateOnFocus?: boolean
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loopFocus?: boolean
}

export interface TabOptions<Value = unknown> extends NativeButtonOptions {
  /** What stands for it, and for its panel. */
  value: Value
  /**
   * Stops it from being chosen. The arrow keys still reach it.
   * @default false
   */
  disabled?: boolean
}

export interface UseTabsParameters<Value = unknown>
  extends Reactive<TabsOptions<Value> & TabsListOptions>, TabsEvents<Value>, RootRefParameter {
  /** Also receives the list element. */
  listRef?: ElementRef
}

export interface UseTabsReturnValue<Value = unknown> extends RootReturnValue {
  /** The value of the chosen tab. */
  value: Readonly<Ref<Value | null>>
  /** Whether the panel of a value is chosen or still animating out: the condition for its `v-if`. Without one, it is hidden. */
  isMounted: (value: Value) => boolean
  /** Props for the element around the tabs. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for one tab. */
  getTabProps: MemberResolver<TabOptions<Value>>
  /** Props for an element in the list that follows the chosen tab. */
  getIndicatorProps: Resolver<ElementSlotProps>
  /** Props for one panel. */
  getPanelProps: MemberResolver<{ value: Value }>
  /** The ref that `getListProps` binds. */
  listRef: FunctionRef
}

export type UseTabsRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTabsListSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTabsTabSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTabsIndicatorSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTabsPanelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
