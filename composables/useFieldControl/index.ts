export { useFieldControl } from './useFieldControl.js'
export type { UseFieldControlParameters, UseFieldControlReturnValue } from './useFieldControl.types.js'
