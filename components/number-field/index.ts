export { NumberFieldDecrement, type NumberFieldDecrementProps } from './NumberFieldDecrement.js'
export { NumberFieldGroup, type NumberFieldGroupProps } from './NumberFieldGroup.js'
export { NumberFieldIncrement, type NumberFieldIncrementProps } from './NumberFieldIncrement.js'
export { NumberFieldInput, type NumberFieldInputProps } from './NumberFieldInput.js'
export { NumberFieldRoot, type NumberFieldRootProps } from './NumberFieldRoot.js'
export { NumberFieldScrubArea, type NumberFieldScrubAreaProps } from './NumberFieldScrubArea.js'
export {
  NumberFieldScrubAreaCursor,
  type NumberFieldScrubAreaCursorProps,
} from './NumberFieldScrubAreaCursor.js'
export * as NumberField from './namespace.js'
