export { RadioIndicator, type RadioIndicatorProps } from './RadioIndicator.js'
export { RadioRoot, type RadioRootProps } from './RadioRoot.js'
export * as Radio from './namespace.js'
