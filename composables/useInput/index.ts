export { useInput } from './useInput.js'
export type { UseInputParameters, UseInputReturnValue, UseInputRootSlotProps } from './useInput.types.js'
