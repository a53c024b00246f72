export { useProgress } from './useProgress.js'
export type {
  UseProgressIndicatorSlotProps,
  UseProgressLabelSlotProps,
  UseProgressParameters,
  UseProgressReturnValue,
  UseProgressRootSlotProps,
  UseProgressTrackSlotProps,
  UseProgressValueSlotProps,
} from './useProgress.types.js'
