export type { Messages } from '../../src/config/messages.types.js'
export { createPlinth } from './createPlinth.js'
export { useConfig } from './useConfig.js'
export type { PlinthConfig, UseConfigParameters, UseConfigReturnValue } from './useConfig.types.js'
