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
   * The direction in which a swipe closes it. Your CSS puts it at that edge.
   * @default 'down'
   */
  swipeDirection?: SwipeDirection
  /** The heights that a drawer at the top or bottom rests at: fractions of the viewport up to 1, pixels, or strings in `px` or `rem`. */
  snapPoints?: readonly DrawerSnapPoint[]
  /** The snap point that it rests at, when you control that. */
  snapPoint?: DrawerSnapPoint | null
  /** The snap point that it opens at, when you do not control it. By default, the first. */
  defaultSnapPoint?: DrawerSnapPoint | null
  /**
   * Stops a flick from skipping snap points.
   * @default false
   */
  snapToSequentialPoints?: boolean
}

export interface DrawerEvents extends PopupEvents {
  /** It is about to move to another snap point, or with `null` to be swiped away. @vue-ignore */
  onSnapPointChange?: (snapPoint: DrawerSnapPoint | null, details: ChangeDetails<OpenChangeReason>) => void
}

export interface SwipeAreaOptions {
  /** The direction in which a swipe opens the drawer. By default, the opposite of the one that closes it. */
  swipeDirection?: SwipeDirection
  /**
   * Stops it from opening the drawer.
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
  /** The provider whose indent it moves. By default, the nearest, if there is one. */
  provider?: UseDrawerProviderReturnValue
  /**
   * Sets `--drawer-keyboard-inset` while an on-screen keyboard is up, and scrolls the focused field clear of it.
   * @default false
   */
  virtualKeyboard?: MaybeRefOrGetter<boolean | undefined>
}

export interface UseDrawerReturnValue<Payload = unknown, Answer = unknown> extends UseDialogReturnValue<
  Payload,
  Answer
> {
  /** The snap point that it rests at. */
  snapPoint: Readonly<Ref<DrawerSnapPoint | null>>
  /** Whether it is being swiped. */
  swiping: Readonly<Ref<boolean>>
  /** Props for an element in the popup where a mouse selects text, and does not drag. */
  getContentProps: Resolver<ElementSlotProps>
  /** Props for a strip from which it can be swiped open. `swipeDirection` and `disabled` may be among yours. */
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
