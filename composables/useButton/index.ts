export { useButton } from './useButton.js'
export type { UseButtonParameters, UseButtonReturnValue, UseButtonRootSlotProps } from './useButton.types.js'
