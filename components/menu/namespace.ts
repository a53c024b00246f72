export { MenuRoot as Root } from './MenuRoot.js'
export { MenuTrigger as Trigger } from './MenuTrigger.js'
export * from './contentParts.js'
