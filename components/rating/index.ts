export { RatingItem, type RatingItemProps } from './RatingItem.js'
export { RatingRoot, type RatingRootProps } from './RatingRoot.js'
export * as Rating from './namespace.js'
