export { useDrawerProvider } from './useDrawerProvider.js'
export type {
  UseDrawerProviderParameters,
  UseDrawerProviderReturnValue,
  UseDrawerProviderIndentSlotProps,
  UseDrawerProviderIndentBackgroundSlotProps,
} from './useDrawerProvider.types.js'
