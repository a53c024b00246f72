import { latinDigits } from '../../src/number/latinDigits.js'
import type { OTPFieldOptions } from './useOTPField.types.js'

const REJECTED = { numeric: /[^\d]/g, alpha: /[^a-z]/gi, alphanumeric: /[^a-z\d]/gi, none: /\s/g }

/**
 * Returns the characters of a text that are allowed in a code. Full-width letters and digits from an input method are
 * converted.
 */
export function normalizeCode(text: string, { validationType = 'numeric', normalizeValue }: OTPFieldOptions) {
  const filter = (text: string) =>
    (validationType === 'none' ? text : latinDigits(text.normalize('NFKC'))).replace(
      REJECTED[validationType],
      '',
    )
  return [...(normalizeValue ? filter(normalizeValue(filter(text))) : filter(text))]
}
