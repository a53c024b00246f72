export { useRadio } from './useRadio.js'
export type { UseRadioParameters, UseRadioReturnValue, UseRadioRootSlotProps } from './useRadio.types.js'
