export { FieldsetLegend as Legend } from './FieldsetLegend.js'
export { FieldsetRoot as Root } from './FieldsetRoot.js'
