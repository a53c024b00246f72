import type { MaybeRefOrGetter, Ref } from 'vue'
import type { OpenChangeReason, PopupEvents, TriggerState } from '../../src/popup/popup.types.js'
import type { SwipeDirection } from '../../src/swipe/directions.js'
import type { ChangeDetails, ElementSlotProps, Reactive, Resolver, SlotProps } from '../../src/types.js'
import type {
  DialogOptions,
  UseDialogParameters,
  UseDialogReturnValue,
} from '../useDialog/useDialog.types.js'
import type { UseDrawerProviderReturnValue } from '../useDrawerProvider/useDrawerProvider.types.js'
import type { DrawerSnapPoint } from './snapPoints.js'

export interface DrawerOptions extends DialogOptions {
  /**
   * The direction in which a swipe closes the drawer. Place the drawer at that edge with your CSS.
   * @default 'down'
   */
  swipeDirection?: SwipeDirection
  /**
   * The heights at which a top or bottom drawer can rest. A number up to 1 is a fraction of the viewport, and a larger
   * number is pixels. A string may use `px` or `rem`.
   */
  snapPoints?: readonly DrawerSnapPoint[]
  /** The current snap point, when you control it. */
  snapPoint?: DrawerSnapPoint | null
  /** The snap point that the drawer opens at, when you do not control it. The default is the first of `snapPoints`. */
  defaultSnapPoint?: DrawerSnapPoint | null
  /**
   * Stops a flick from skipping snap points.
   * @default false
   */
  snapToSequentialPoints?: boolean
}

export interface DrawerEvents extends PopupEvents {
  /** Called before the drawer moves to another snap point. The snap point is `null` if the drawer is being swiped away. @vue-ignore */
  onSnapPointChange?: (snapPoint: DrawerSnapPoint | null, details: ChangeDetails<OpenChangeReason>) => void
}

export interface SwipeAreaOptions {
  /** The direction in which a swipe opens the drawer. By default, the opposite of the one that closes it. */
  swipeDirection?: SwipeDirection
  /**
   * Stops the swipe area from opening the drawer.
   * @default false
   */
  disabled?: boolean
}

export interface SwipeAreaState extends TriggerState {
  /** Whether the drawer is being pulled in. */
  swiping: boolean
  /** The direction in which a swipe opens the drawer. */
  swipeDirection: SwipeDirection
}

export interface UseDrawerParameters
  extends UseDialogParameters, Reactive<Omit<DrawerOptions, keyof DialogOptions>>, DrawerEvents {
  /** The provider whose indent element follows this drawer. The default is the nearest provider, if there is one. */
  provider?: UseDrawerProviderReturnValue
  /**
   * Sets `--drawer-keyboard-inset` while an on-screen keyboard is showing, and scrolls the focused field above the
   * keyboard.
   * @default false
   */
  virtualKeyboard?: MaybeRefOrGetter<boolean | undefined>
}

export interface UseDrawerReturnValue<Payload = unknown, Answer = unknown> extends UseDialogReturnValue<
  Payload,
  Answer
> {
  /** The current snap point. */
  snapPoint: Readonly<Ref<DrawerSnapPoint | null>>
  /** Whether the user is swiping the drawer. */
  swiping: Readonly<Ref<boolean>>
  /** Props for an element in the popup where a mouse selects text instead of dragging the drawer. */
  getContentProps: Resolver<ElementSlotProps>
  /**
   * Props for a strip from which the drawer can be swiped open. You can pass `swipeDirection` and `disabled` with your
   * own props.
   */
  getSwipeAreaProps: Resolver<object>
}

/** A `useDrawer()` result. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A part takes a handle whatever its answers are.
export type DrawerHandle<Payload = unknown> = UseDrawerReturnValue<Payload, any>

export type UseDrawerTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerBackdropSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerContentSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerTitleSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerDescriptionSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerCloseSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerSwipeAreaSlotProps<External = object> = SlotProps<object, External>
