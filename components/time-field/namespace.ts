export { TimeFieldInput as Input } from './TimeFieldInput.js'
export { TimeFieldRoot as Root } from './TimeFieldRoot.js'
