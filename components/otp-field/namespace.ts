export { OTPFieldInput as Input } from './OTPFieldInput.js'
export { OTPFieldRoot as Root } from './OTPFieldRoot.js'
export { OTPFieldSeparator as Separator } from './OTPFieldSeparator.js'
