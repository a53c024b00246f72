export { DrawerContent as Content } from './DrawerContent.js'
export { DrawerIndent as Indent } from './DrawerIndent.js'
export { DrawerIndentBackground as IndentBackground } from './DrawerIndentBackground.js'
export { DrawerPopup as Popup } from './DrawerPopup.js'
export { DrawerProvider as Provider } from './DrawerProvider.js'
export { DrawerRoot as Root } from './DrawerRoot.js'
export { DrawerSwipeArea as SwipeArea } from './DrawerSwipeArea.js'
export { DrawerVirtualKeyboardProvider as VirtualKeyboardProvider } from './DrawerVirtualKeyboardProvider.js'
export {
  DrawerBackdrop as Backdrop,
  DrawerClose as Close,
  DrawerDescription as Description,
  DrawerTitle as Title,
  DrawerTrigger as Trigger,
  DrawerViewport as Viewport,
} from './sharedParts.js'
