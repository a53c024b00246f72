import { provide } from 'vue'
import { CodeControl } from '../../composables/useOTPField/CodeControl.js'
import { codeHiddenProps, codeProps } from '../../composables/useOTPField/useOTPField.js'
import type { OTPFieldEvents, OTPFieldOptions } from '../../composables/useOTPField/useOTPField.types.js'
import { Sequence } from '../../src/collection/Sequence.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { Part } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { exposeInput, withInput } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'
import { CODE, stateOf, type OTPFieldState } from './context.js'

export interface OTPFieldRootProps
  extends OTPFieldOptions, ValueModelProps<string | null, string>, OTPFieldEvents {}

/**
 * Holds a one-time code for the inputs inside it, and renders a hidden input that submits the code. The template ref
 * exposes the hidden input as `input`.
 * @attributes data-complete data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const OTPFieldRoot = definePart<OTPFieldRootProps, OTPFieldState>({
  name: 'OTPFieldRoot',
  tag: 'div',
  isContainer: true,
  props: {
    ...editableDeclarations,
    ...valueDeclarations,
    length: Number,
    validationType: null,
    normalizeValue: null,
    mask: BOOLEAN,
    autoSubmit: BOOLEAN,
    autoComplete: String,
    inputMode: null,
    id: String,
  },
  emits: [...VALUE_EVENTS, 'valueComplete', 'valueInvalid'],
  setup(props, context) {
    const control = new CodeControl(...withPlainModel(props, context.emit, 'value'), useSurroundings())
    provide(CODE, { control, inputs: new Sequence(control.around.mounting) })
    exposeInput(context, () => control.inputs.find(({ pattern }) => pattern))
    return {
      state: liveState(() => stateOf(control)),
      props: (external) => codeProps(control, external),
      place: withInput(() => codeHiddenProps(control)),
    }
  },
}) as Part<OTPFieldRootProps, OTPFieldState, 'div', HasInput>
