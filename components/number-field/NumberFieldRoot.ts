import { provide } from 'vue'
import { numberHiddenProps } from '../../composables/useNumberField/inputProps.js'
import { NumberControl } from '../../composables/useNumberField/NumberControl.js'
import type {
  NumberFieldEvents,
  NumberFieldOptions,
} from '../../composables/useNumberField/useNumberField.types.js'
import { compositeProps } from '../../src/form/compositeProps.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { Part } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import {
  editableDeclarations,
  formatDeclarations,
  VALUE_EVENTS,
  valueDeclarations,
} from '../form/declarations.js'
import { exposeInput, withInput } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'
import { NUMBER, numberView, type NumberFieldState } from './context.js'

export interface NumberFieldRootProps
  extends NumberFieldOptions, ValueModelProps<number | null>, NumberFieldEvents {}

/**
 * Holds a number for the parts inside it, and renders a hidden input that submits the number. The template ref exposes
 * the hidden input as `input`.
 * @attributes data-scrubbing data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const NumberFieldRoot = definePart<NumberFieldRootProps, NumberFieldState>({
  name: 'NumberFieldRoot',
  tag: 'div',
  isContainer: true,
  props: {
    ...editableDeclarations,
    ...valueDeclarations,
    ...formatDeclarations,
    min: Number,
    max: Number,
    step: null,
    smallStep: Number,
    largeStep: Number,
    snapOnStep: BOOLEAN,
    allowOutOfRange: BOOLEAN,
    allowWheelScrub: BOOLEAN,
    id: String,
  },
  emits: [...VALUE_EVENTS, 'valueCommitted'],
  setup(props, context) {
    const control = new NumberControl(...withPlainModel(props, context.emit, 'value'), useSurroundings())
    provide(NUMBER, control)
    exposeInput(context, () => control.inputs.find(({ type }) => type === 'number'))
    const view = numberView(control, (_, external) => compositeProps(control, {}, external))
    return Object.assign(view, { place: withInput(() => numberHiddenProps(control)) })
  },
}) as Part<NumberFieldRootProps, NumberFieldState, 'div', HasInput>
