import type { InputValue } from '../../composables/useInput/useInput.types.js'
import { renamed } from '../../src/render/renamed.js'
import { Input, type InputProps } from '../input/Input.js'

export type FieldControlProps<Value extends InputValue = string> = InputProps<Value>

/**
 * A field's native input: the same part as `Input`.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const FieldControl = /* @__PURE__ */ renamed(Input, 'FieldControl')
