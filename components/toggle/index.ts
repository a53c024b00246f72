export { Toggle, type ToggleProps } from './Toggle.js'
