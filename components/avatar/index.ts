export { AvatarFallback, type AvatarFallbackProps } from './AvatarFallback.js'
export { AvatarImage, type AvatarImageProps } from './AvatarImage.js'
export { AvatarRoot, type AvatarRootProps } from './AvatarRoot.js'
export * as Avatar from './namespace.js'
