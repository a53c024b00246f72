import { createSwitch } from '../../composables/useSwitch/useSwitch.js'
import type { SwitchEvents, SwitchOptions } from '../../composables/useSwitch/useSwitch.types.js'
import { flag } from '../../src/props/flag.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { CheckedModelProps } from '../../src/render/model.types.js'
import { resolveSlots, slottedDeclarations, type SlottedProps } from '../../src/render/slots.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import type { Props } from '../../src/types.js'
import { switchUnstyledClasses as classes } from './switchUnstyledClasses.js'

export interface SwitchUnstyledOwnerState {
  /** Whether it is on. */
  checked: boolean
  /** Whether it is disabled, itself or by a `<fieldset>`. */
  disabled: boolean
  /** Whether it has focus and should show it. */
  focusVisible: boolean
  /** Whether it is read-only. */
  readOnly: boolean
}

export interface SwitchUnstyledProps
  extends
    SwitchOptions,
    CheckedModelProps,
    SwitchEvents,
    SlottedProps<'Root' | 'Thumb' | 'Input', SwitchUnstyledOwnerState> {
  /** Its name in form data. */
  name?: string
  /**
   * Its value in form data while it is on.
   * @default 'on'
   */
  value?: string | number
  /** The id of its form, when it is not inside it. */
  form?: string
}

/** These describe the control, and would mean nothing on the element around it. */
const FOR_INPUT = /^aria-(label|labelledby|describedby|invalid|errormessage)$/

/** These do not bubble from the input. The root keeps them too, as `#render` or a `tabindex` can make it the control. */
const FOR_BOTH = /^on(Focus|Blur|Invalid)(Once|Passive)*$/

const pick = (props: Props, isWanted: (key: string) => boolean) =>
  Object.fromEntries(Object.entries(props).filter(([key]) => isWanted(key)))
const forRoot = (props: Props) => pick(props, (key) => !FOR_INPUT.test(key))
const forInput = (props: Props) => pick(props, (key) => FOR_INPUT.test(key) || FOR_BOTH.test(key))

/**
 * An on and off switch: a root around a thumb and a real checkbox.
 * @attributes data-checked data-unchecked data-disabled data-readonly data-required data-focus-visible
 */
export const SwitchUnstyled = definePart<SwitchUnstyledProps, SwitchUnstyledOwnerState, 'span'>({
  name: 'SwitchUnstyled',
  tag: 'span',
  props: {
    ...slottedDeclarations,
    checked: BOOLEAN,
    defaultChecked: BOOLEAN,
    modelValue: BOOLEAN,
    disabled: BOOLEAN,
    readOnly: BOOLEAN,
    required: BOOLEAN,
    name: String,
    value: null,
    form: String,
  },
  emits: ['checkedChange', 'update:checked', 'update:modelValue'],
  setup(props, context) {
    const { checked, disabled, focusVisible, readOnly, getInputProps } = createSwitch(
      ...withPlainModel(props, context.emit, 'checked'),
    )
    const state = () => ({
      checked: checked.value,
      disabled: disabled.value,
      focusVisible: focusVisible.value,
      readOnly: readOnly.value,
    })
    const attributes = () => ({
      'data-checked': flag(checked.value),
      'data-unchecked': flag(!checked.value),
      'data-disabled': flag(disabled.value),
      'data-readonly': flag(readOnly.value),
      'data-required': flag(props.required),
      'data-focus-visible': flag(focusVisible.value),
    })
    const slots = resolveSlots(props, context, state)

    return {
      get state() {
        return state()
      },
      tag: slots.rootTag,
      props(external) {
        const stateClasses = Object.entries(state()).map(
          ([key, on]) => on && classes[key as keyof typeof classes],
        )
        return slots.propsOf(
          'Root',
          { class: [classes.root, stateClasses], ...attributes() },
          forRoot(external),
        )
      },
      slots: slots.withInner(() => {
        const field = { name: props.name, value: props.value, form: props.form, ...forInput(context.attrs) }
        return [
          slots.render('Thumb', 'span', slots.propsOf('Thumb', { class: classes.thumb, ...attributes() })),
          slots.render('Input', 'input', {
            ...getInputProps(slots.propsOf('Input', { class: classes.input }, field)),
          }),
        ]
      }),
    }
  },
})
