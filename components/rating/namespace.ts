export { RatingItem as Item } from './RatingItem.js'
export { RatingRoot as Root } from './RatingRoot.js'
