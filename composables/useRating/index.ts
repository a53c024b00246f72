export { useRating } from './useRating.js'
export type { UseRatingParameters, UseRatingReturnValue, UseRatingRootSlotProps } from './useRating.types.js'
