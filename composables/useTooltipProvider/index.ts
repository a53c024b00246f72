export { useTooltipProvider } from './useTooltipProvider.js'
export type {
  UseTooltipProviderParameters,
  UseTooltipProviderReturnValue,
} from './useTooltipProvider.types.js'
