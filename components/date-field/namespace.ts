export { DateFieldInput as Input } from './DateFieldInput.js'
export { DateFieldRoot as Root } from './DateFieldRoot.js'
