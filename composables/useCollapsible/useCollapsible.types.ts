import type { Ref } from 'vue'
import type { FindableOptions } from '../../src/disclosure/disclosureProps.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ChangeDetails,
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  Reactive,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface CollapsibleOptions {
  /** The controlled open state of the panel. */
  open?: boolean
  /**
   * Whether the panel is initially open, when the collapsible is uncontrolled.
   * @default false
   */
  defaultOpen?: boolean
  /**
   * Disables the trigger.
   * @default false
   */
  disabled?: boolean
}

export interface CollapsibleEvents {
  /**
   * Called before the panel opens or closes. The reason is `none` when the browser's find-in-page opens the panel.
   * @vue-ignore
   */
  onOpenChange?: (open: boolean, details: ChangeDetails<'trigger-press' | 'none'>) => void
}

export interface UseCollapsibleParameters
  extends Reactive<CollapsibleOptions & FindableOptions>, CollapsibleEvents, RootRefParameter {
  /** Your own ref, which also receives the trigger element. */
  triggerRef?: ElementRef
  /** Your own ref, which also receives the panel element. */
  panelRef?: ElementRef
}

export interface UseCollapsibleReturnValue extends RootReturnValue {
  /** Whether the panel is open. */
  open: Readonly<Ref<boolean>>
  /**
   * Whether the panel is open or still animating out. Use this as the condition of the panel's `v-if`. Without a
   * `v-if`, a closed panel is hidden.
   */
  mounted: Readonly<Ref<boolean>>
  /** Opens or closes the panel. */
  setOpen: (open: boolean) => void
  /** Props for the trigger button. The props that you pass may include `nativeButton`. */
  getTriggerProps: ResolverWith<NativeButtonOptions>
  /** Props for the panel. */
  getPanelProps: Resolver<ElementSlotProps>
  /** The ref that `getTriggerProps` binds. */
  triggerRef: FunctionRef
  /** The ref that `getPanelProps` binds. */
  panelRef: FunctionRef
}

export type UseCollapsibleRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseCollapsibleTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseCollapsiblePanelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
