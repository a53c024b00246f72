export { useForm } from './useForm.js'
export type {
  FormErrors,
  FormValues,
  UseFormParameters,
  UseFormReturnValue,
  UseFormRootSlotProps,
  ValidationMode,
} from './useForm.types.js'
