export { ContextMenuRoot as Root } from './ContextMenuRoot.js'
export { ContextMenuTrigger as Trigger } from './ContextMenuTrigger.js'
export * from '../menu/contentParts.js'
