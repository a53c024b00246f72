export { FieldsetLegend, type FieldsetLegendProps } from './FieldsetLegend.js'
export { FieldsetRoot, type FieldsetRootProps } from './FieldsetRoot.js'
export * as Fieldset from './namespace.js'
