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
  /** The direction from the previous tab to the new tab. */
  activationDirection: TabDirection
}

export interface TabsOptions<Value> {
  /**
   * The controlled value of the selected tab. The value may be of any type, and is compared by identity. `null` selects
   * no tab.
   */
  value?: Value | null
  /**
   * The initial value, when the tabs are uncontrolled. By default, `0` if a tab has that value, or else the value of
   * the first enabled tab.
   */
  defaultValue?: Value | null
  /**
   * The axis along which the tabs are laid out and the arrow keys move.
   * @default 'horizontal'
   */
  orientation?: Orientation
}

export interface TabsEvents<Value> {
  /**
   * Called before another tab is selected. The reason is `none` when the user selects the tab. Uncontrolled tabs also
   * call this when they select a fallback tab, or `null` if no tab is enabled. A fallback cannot be cancelled.
   * @vue-ignore
   */
  onValueChange?: (value: Value, details: TabsChangeDetails) => void
}

export interface TabsListOptions {
  /**
   * Whether an arrow key also selects the tab that it moves focus to.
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
  /** The value that identifies the tab and its panel. */
  value: Value
  /**
   * Prevents the tab from being selected. The arrow keys can still move focus to the tab.
   * @default false
   */
  disabled?: boolean
}

export interface UseTabsParameters<Value = unknown>
  extends Reactive<TabsOptions<Value> & TabsListOptions>, TabsEvents<Value>, RootRefParameter {
  /** Your own ref, which also receives the list element. */
  listRef?: ElementRef
}

export interface UseTabsReturnValue<Value = unknown> extends RootReturnValue {
  /** The value of the selected tab. */
  value: Readonly<Ref<Value | null>>
  /**
   * Whether the panel with this value is selected or still animating out. Use this as the condition of the panel's
   * `v-if`. Without a `v-if`, an unselected panel is hidden.
   */
  isMounted: (value: Value) => boolean
  /** Props for the element around the tabs. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for one tab. */
  getTabProps: MemberResolver<TabOptions<Value>>
  /** Props for an element in the list that follows the selected tab. */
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
