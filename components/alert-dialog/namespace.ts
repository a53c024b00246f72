export { AlertDialogRoot as Root } from './AlertDialogRoot.js'
export {
  AlertDialogBackdrop as Backdrop,
  AlertDialogClose as Close,
  AlertDialogDescription as Description,
  AlertDialogPopup as Popup,
  AlertDialogTitle as Title,
  AlertDialogTrigger as Trigger,
  AlertDialogViewport as Viewport,
} from './sharedParts.js'
