export { useMeter } from './useMeter.js'
export type {
  UseMeterIndicatorSlotProps,
  UseMeterLabelSlotProps,
  UseMeterParameters,
  UseMeterReturnValue,
  UseMeterRootSlotProps,
  UseMeterTrackSlotProps,
  UseMeterValueSlotProps,
} from './useMeter.types.js'
