import type { ComponentPublicInstance, MaybeRefOrGetter, Ref } from 'vue'
import type { Container } from '../../src/dom/toElement.js'
import type { Modal, DialogFocusOptions, DialogCoreReturnValue } from '../../src/dialog/dialog.types.js'
import type {
  AnyPopupReturnValue,
  PopupEvents,
  PopupOptions,
  PopupRefs,
} from '../../src/popup/popup.types.js'
import type { ElementSlotProps, Reactive, Resolver, SlotProps } from '../../src/types.js'

export interface DialogOptions extends PopupOptions {
  /**
   * `true` traps focus, blocks the page and locks its scrolling. `'trap-focus'` only traps focus.
   * @default true
   */
  modal?: Modal
  /**
   * Keeps the dialog open after an outside press, and after focus leaves a dialog that is not modal.
   * @default false
   */
  disablePointerDismissal?: boolean
}

export interface PortalProps {
  /**
   * Where the popup is teleported to. The default is the body, or the native dialog, fullscreen element or shadow root
   * that the popup must be inside to be usable.
   */
  container?: MaybeRefOrGetter<Container | ComponentPublicInstance | null | undefined>
  /**
   * Keeps the popup in the document, hidden, while it is closed. With a composable, leave out your `v-if` for the same
   * effect.
   * @default false
   */
  keepMounted?: boolean
}

export type DialogRefs = Pick<PopupRefs, 'triggerRef' | 'backdropRef' | 'viewportRef' | 'popupRef'>

export interface UseDialogParameters
  extends
    Reactive<DialogOptions & Pick<PortalProps, 'keepMounted'>>,
    Pick<PortalProps, 'container'>,
    DialogFocusOptions,
    PopupEvents,
    DialogRefs {
  /** The dialog, alert dialog or drawer that this one is nested in. */
  parent?: Pick<UseDialogReturnValue, 'nested'>
}

export interface UseDialogReturnValue<Payload = unknown, Answer = unknown>
  extends Omit<AnyPopupReturnValue<Payload>, 'close'>, DialogCoreReturnValue<Payload, Answer> {
  /** Whether the `parent` dialog is showing. If so, the parent's backdrop may be enough for both. */
  nested: Readonly<Ref<boolean>>
  /** Props for a box around the popup, which you can use to position or scroll it. */
  getViewportProps: Resolver<ElementSlotProps>
  /** Props for the dialog itself. */
  getPopupProps: Resolver<ElementSlotProps>
}

/** A `useDialog()` result. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A part takes a handle whatever its answers are.
export type DialogHandle<Payload = unknown> = UseDialogReturnValue<Payload, any>

export type UseDialogTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDialogBackdropSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDialogViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDialogPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDialogTitleSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDialogDescriptionSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDialogCloseSlotProps<External = object> = SlotProps<ElementSlotProps, External>
