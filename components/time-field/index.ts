export { TimeFieldInput, type TimeFieldInputProps } from './TimeFieldInput.js'
export { TimeFieldRoot, type TimeFieldRootProps } from './TimeFieldRoot.js'
export * as TimeField from './namespace.js'
