export { AvatarFallback as Fallback } from './AvatarFallback.js'
export { AvatarImage as Image } from './AvatarImage.js'
export { AvatarRoot as Root } from './AvatarRoot.js'
