export { DateFieldInput, type DateFieldInputProps } from './DateFieldInput.js'
export { DateFieldRoot, type DateFieldRootProps } from './DateFieldRoot.js'
export * as DateField from './namespace.js'
