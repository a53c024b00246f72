import { renamed } from '../../src/render/renamed.js'
import { Separator, type SeparatorProps } from '../separator/Separator.js'

export type OTPFieldSeparatorProps = SeparatorProps

/**
 * A separator between two groups of a code's inputs.
 * @attributes data-orientation
 */
export const OTPFieldSeparator = /* @__PURE__ */ renamed(Separator, 'OTPFieldSeparator')
