export * from '../../composables/useVirtualizer/index.js'
export { Virtualizer, type VirtualizerProps } from './Virtualizer.js'
