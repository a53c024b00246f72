import { TextControl, type TextOptions } from '../../composables/useInput/TextControl.js'
import { inputProps } from '../../composables/useInput/useInput.js'
import type {
  InputEvents,
  InputModifiers,
  InputOptions,
  InputValue,
} from '../../composables/useInput/useInput.types.js'
import type { FieldState } from '../../src/form/control.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { controlDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'

export interface InputProps<Value extends InputValue = string>
  extends InputOptions<Value>, ValueModelProps<Value>, InputEvents<Value> {
  /** The modifiers of a plain `v-model`: `.lazy`, `.trim` and `.number`. Vue sets this prop. */
  modelModifiers?: InputModifiers
  /** The modifiers of `v-model:value`. Vue sets this prop. */
  valueModifiers?: InputModifiers
}

const withModifiers = (props: InputProps): TextOptions =>
  new Proxy(props, {
    get: (_, key: keyof InputProps & keyof InputModifiers) =>
      key in props ? props[key] : (props.modelModifiers ?? props.valueModifiers)?.[key],
  })

/**
 * A native input that connects to the field around it. Use `as` to render a `textarea` or a `select` instead.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const Input = definePart<InputProps, FieldState, 'input'>({
  name: 'Input',
  tag: 'input',
  props: { ...controlDeclarations, ...valueDeclarations, modelModifiers: null, valueModifiers: null },
  emits: VALUE_EVENTS,
  setup(props, { emit }) {
    const control = new TextControl(...withPlainModel(withModifiers(props), emit, 'value'), useSurroundings())
    return plainView(
      () => control.fieldState,
      (external) => inputProps(control, external),
    )
  },
}) as unknown as new <Value extends InputValue = string, As extends AnyTag = 'input'>(
  props: GenericProps<InputProps<Value>, FieldState, As>,
) => GenericInstance<InputProps<Value>, FieldState, As>
