export { AlertDialogRoot, type AlertDialogRootProps } from './AlertDialogRoot.js'
export {
  AlertDialogBackdrop,
  type AlertDialogBackdropProps,
  AlertDialogClose,
  type AlertDialogCloseProps,
  AlertDialogDescription,
  type AlertDialogDescriptionProps,
  AlertDialogPopup,
  type AlertDialogPopupProps,
  AlertDialogTitle,
  type AlertDialogTitleProps,
  AlertDialogTrigger,
  type AlertDialogTriggerProps,
  AlertDialogViewport,
  type AlertDialogViewportProps,
} from './sharedParts.js'
export * as AlertDialog from './namespace.js'
