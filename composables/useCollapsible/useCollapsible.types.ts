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
  /** Whether it is open, when you control that. */
  open?: boolean
  /**
   * Whether it starts open, when you do not control it.
   * @default false
   */
  defaultOpen?: boolean
  /**
   * Stops its trigger from being pressed.
   * @default false
   */
  disabled?: boolean
}

export interface CollapsibleEvents {
  /** It is about to open or close. The reason is `none` when the browser's find opens it. @vue-ignore */
  onOpenChange?: (open: boolean, details: ChangeDetails<'trigger-press' | 'none'>) => void
}

export interface UseCollapsibleParameters
  extends Reactive<CollapsibleOptions & FindableOptions>, CollapsibleEvents, RootRefParameter {
  /** Also receives the trigger element. */
  triggerRef?: ElementRef
  /** Also receives the panel element. */
  panelRef?: ElementRef
}

export interface UseCollapsibleReturnValue extends RootReturnValue {
  /** Whether it is open. */
  open: Readonly<Ref<boolean>>
  /** Whether it is open or still animating out: the condition for your `v-if`. Without one, a closed panel is hidden. */
  mounted: Readonly<Ref<boolean>>
  /** Opens or closes it. */
  setOpen: (open: boolean) => void
  /** Props for the button. `nativeButton` may be among yours. */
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
