export { useToggle } from './useToggle.js'
export type { UseToggleParameters, UseToggleReturnValue, UseToggleRootSlotProps } from './useToggle.types.js'
