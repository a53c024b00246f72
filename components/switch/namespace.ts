export { SwitchRoot as Root } from './SwitchRoot.js'
export { SwitchThumb as Thumb } from './SwitchThumb.js'
