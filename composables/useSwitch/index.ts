export { useSwitch } from './useSwitch.js'
export type { UseSwitchParameters, UseSwitchReturnValue, UseSwitchInputSlotProps } from './useSwitch.types.js'
