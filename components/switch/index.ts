export { SwitchUnstyled, type SwitchUnstyledProps, type SwitchUnstyledOwnerState } from './SwitchUnstyled.js'
export { switchUnstyledClasses } from './switchUnstyledClasses.js'
