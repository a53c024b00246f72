export { ContextMenuRoot, type ContextMenuRootProps } from './ContextMenuRoot.js'
export { ContextMenuTrigger, type ContextMenuTriggerProps } from './ContextMenuTrigger.js'
export * as ContextMenu from './namespace.js'
