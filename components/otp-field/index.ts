export { OTPFieldInput, type OTPFieldInputProps } from './OTPFieldInput.js'
export { OTPFieldRoot, type OTPFieldRootProps } from './OTPFieldRoot.js'
export { OTPFieldSeparator, type OTPFieldSeparatorProps } from './OTPFieldSeparator.js'
export * as OTPField from './namespace.js'
