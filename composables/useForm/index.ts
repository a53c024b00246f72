export type { FormSchema } from './schema.types.js'
export { useForm } from './useForm.js'
export type {
  FormErrors,
  FormInvalidDetails,
  FormValues,
  UseFormParameters,
  UseFormReturnValue,
  UseFormRootSlotProps,
  ValidationMode,
} from './useForm.types.js'
