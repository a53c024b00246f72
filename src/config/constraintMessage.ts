import type { FieldControl, NativeInput } from '../form/control.types.js'
import type { Messages } from './messages.types.js'

/** One of the browser's constraints, such as `required`, that an input did not meet. */
export interface BrokenConstraint {
  input: NativeInput
  validity: Omit<ValidityState, 'valid'>
}

/** The error for a broken constraint in the app's language, if `messages` has one. The browser uses its own language. */
export function constraintMessage(
  { input, validity }: BrokenConstraint,
  control: FieldControl | undefined,
  { messages, locale }: { messages: Messages; locale?: string },
) {
  function textOf(limit: string) {
    if (input.type !== 'number') return limit
    return control?.textOfLimit?.(+limit) ?? (+limit).toLocaleString(locale, { maximumFractionDigits: 20 })
  }

  // The app has given the input a message of its own, with `setCustomValidity`.
  if (validity.customError) return undefined
  if (validity.badInput || control?.isUnreadable) return messages.badInput
  if (validity.valueMissing) return messages.valueMissing
  if (validity.typeMismatch) return input.type === 'url' ? messages.invalidUrl : messages.invalidEmail
  if (validity.tooShort) return messages.tooShort?.(input.minLength)
  if (validity.tooLong) return messages.tooLong?.(input.maxLength)
  if (validity.rangeUnderflow) return messages.rangeUnderflow?.(textOf(input.min))
  if (validity.rangeOverflow) return messages.rangeOverflow?.(textOf(input.max))
  return validity.stepMismatch ? messages.stepMismatch : messages.patternMismatch
}
