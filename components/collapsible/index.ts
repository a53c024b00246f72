export { CollapsiblePanel, type CollapsiblePanelProps } from './CollapsiblePanel.js'
export { CollapsibleRoot, type CollapsibleRootProps } from './CollapsibleRoot.js'
export { CollapsibleTrigger, type CollapsibleTriggerProps } from './CollapsibleTrigger.js'
export * as Collapsible from './namespace.js'
