import { renamed } from '../../src/render/renamed.js'
import { DialogBackdrop, type DialogBackdropProps } from '../dialog/DialogBackdrop.js'
import { DialogClose, type DialogCloseProps } from '../dialog/DialogClose.js'
import { DialogDescription, type DialogDescriptionProps } from '../dialog/DialogDescription.js'
import { DialogPopup, type DialogPopupProps } from '../dialog/DialogPopup.js'
import { DialogTitle, type DialogTitleProps } from '../dialog/DialogTitle.js'
import { DialogTrigger, type DialogTriggerProps } from '../dialog/DialogTrigger.js'
import { DialogViewport, type DialogViewportProps } from '../dialog/DialogViewport.js'

export type AlertDialogTriggerProps<Payload = unknown> = DialogTriggerProps<Payload>

/**
 * The button that opens an alert dialog.
 * @attributes data-popup-open data-disabled
 */
export const AlertDialogTrigger = /* @__PURE__ */ renamed(DialogTrigger, 'AlertDialogTrigger')

export type AlertDialogBackdropProps = DialogBackdropProps

/**
 * A layer between the page and the alert dialog.
 * @attributes data-open data-closed data-starting-style data-ending-style
 */
export const AlertDialogBackdrop = /* @__PURE__ */ renamed(DialogBackdrop, 'AlertDialogBackdrop')

export type AlertDialogViewportProps = DialogViewportProps

/**
 * An optional container around the popup, for positioning the popup or scrolling it.
 * @attributes data-open data-closed data-starting-style data-ending-style data-nested data-nested-dialog-open
 */
export const AlertDialogViewport = /* @__PURE__ */ renamed(DialogViewport, 'AlertDialogViewport')

export type AlertDialogPopupProps = DialogPopupProps

/**
 * The alert dialog itself: the element to place, style and animate.
 * @attributes data-open data-closed data-starting-style data-ending-style data-nested data-nested-dialog-open
 * @variables --nested-dialogs
 */
export const AlertDialogPopup = /* @__PURE__ */ renamed(DialogPopup, 'AlertDialogPopup')

export type AlertDialogTitleProps = DialogTitleProps

/** The heading that names an alert dialog. */
export const AlertDialogTitle = /* @__PURE__ */ renamed(DialogTitle, 'AlertDialogTitle')

export type AlertDialogDescriptionProps = DialogDescriptionProps

/** The text that describes an alert dialog. */
export const AlertDialogDescription = /* @__PURE__ */ renamed(DialogDescription, 'AlertDialogDescription')

export type AlertDialogCloseProps = DialogCloseProps

/**
 * A button that closes an alert dialog. The promise from `ask()` resolves with the button's `value`.
 * @attributes data-disabled
 */
export const AlertDialogClose = /* @__PURE__ */ renamed(DialogClose, 'AlertDialogClose')
