export { DrawerContent, type DrawerContentProps } from './DrawerContent.js'
export { DrawerIndent, type DrawerIndentProps } from './DrawerIndent.js'
export { DrawerIndentBackground, type DrawerIndentBackgroundProps } from './DrawerIndentBackground.js'
export { DrawerPopup, type DrawerPopupProps } from './DrawerPopup.js'
export { DrawerProvider, type DrawerProviderProps } from './DrawerProvider.js'
export { DrawerRoot, type DrawerRootProps } from './DrawerRoot.js'
export { DrawerSwipeArea, type DrawerSwipeAreaProps } from './DrawerSwipeArea.js'
export {
  DrawerVirtualKeyboardProvider,
  type DrawerVirtualKeyboardProviderProps,
} from './DrawerVirtualKeyboardProvider.js'
export {
  DrawerBackdrop,
  type DrawerBackdropProps,
  DrawerClose,
  type DrawerCloseProps,
  DrawerDescription,
  type DrawerDescriptionProps,
  DrawerTitle,
  type DrawerTitleProps,
  DrawerTrigger,
  type DrawerTriggerProps,
  DrawerViewport,
  type DrawerViewportProps,
} from './sharedParts.js'
export * as Drawer from './namespace.js'
