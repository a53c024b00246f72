export { useVisuallyHidden } from './useVisuallyHidden.js'
export type { UseVisuallyHiddenParameters, UseVisuallyHiddenReturnValue } from './useVisuallyHidden.types.js'
