export { useForwardProps } from './useForwardProps.js'
