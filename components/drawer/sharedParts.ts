import { renamed } from '../../src/render/renamed.js'
import { DialogBackdrop, type DialogBackdropProps } from '../dialog/DialogBackdrop.js'
import { DialogClose, type DialogCloseProps } from '../dialog/DialogClose.js'
import { DialogDescription, type DialogDescriptionProps } from '../dialog/DialogDescription.js'
import { DialogTitle, type DialogTitleProps } from '../dialog/DialogTitle.js'
import { DialogTrigger, type DialogTriggerProps } from '../dialog/DialogTrigger.js'
import { DialogViewport, type DialogViewportProps } from '../dialog/DialogViewport.js'

export type DrawerTriggerProps<Payload = unknown> = DialogTriggerProps<Payload>

/**
 * The button that opens a drawer.
 * @attributes data-popup-open data-disabled
 */
export const DrawerTrigger = /* @__PURE__ */ renamed(DialogTrigger, 'DrawerTrigger')

export type DrawerBackdropProps = DialogBackdropProps

/**
 * A layer between the page and the drawer.
 * @attributes data-open data-closed data-starting-style data-ending-style data-swiping data-swipe-dismiss
 * @variables --drawer-swipe-progress --drawer-swipe-strength
 */
export const DrawerBackdrop = /* @__PURE__ */ renamed(DialogBackdrop, 'DrawerBackdrop')

export type DrawerViewportProps = DialogViewportProps

/**
 * An optional container around the popup, for positioning the popup or scrolling it.
 * @attributes data-open data-closed data-starting-style data-ending-style data-nested data-nested-dialog-open
 * @variables --drawer-keyboard-inset
 */
export const DrawerViewport = /* @__PURE__ */ renamed(DialogViewport, 'DrawerViewport')

export type DrawerTitleProps = DialogTitleProps

/** The heading that names a drawer. */
export const DrawerTitle = /* @__PURE__ */ renamed(DialogTitle, 'DrawerTitle')

export type DrawerDescriptionProps = DialogDescriptionProps

/** The text that describes a drawer. */
export const DrawerDescription = /* @__PURE__ */ renamed(DialogDescription, 'DrawerDescription')

export type DrawerCloseProps = DialogCloseProps

/**
 * A button that closes a drawer.
 * @attributes data-disabled
 */
export const DrawerClose = /* @__PURE__ */ renamed(DialogClose, 'DrawerClose')
