export { useStepper } from './useStepper.js'
export type {
  UseStepperParameters,
  UseStepperReturnValue,
  UseStepperRootSlotProps,
} from './useStepper.types.js'
