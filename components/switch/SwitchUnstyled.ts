import { NativeSwitch } from '../../composables/useSwitch/NativeSwitch.js'
import type { SwitchEvents, SwitchOptions } from '../../composables/useSwitch/useSwitch.types.js'
import { Checkable } from '../../src/form/Checkable.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { flag } from '../../src/props/flag.js'
import { pick } from '../../src/props/pick.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { CheckedModelProps } from '../../src/render/model.types.js'
import { resolveSlots, slottedDeclarations, type SlottedProps } from '../../src/render/slots.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import type { Props } from '../../src/types.js'
import { switchUnstyledClasses as classes } from './switchUnstyledClasses.js'

export interface SwitchUnstyledOwnerState {
  /** Whether the switch is on. */
  checked: boolean
  /** Whether the switch is disabled, by its own prop or by a `<fieldset>`. */
  disabled: boolean
  /** Whether the switch has focus and should show a focus ring. */
  focusVisible: boolean
  /** Whether the switch is read-only. */
  readOnly: boolean
}

export interface SwitchUnstyledProps
  extends
    SwitchOptions,
    CheckedModelProps,
    SwitchEvents,
    SlottedProps<'Root' | 'Thumb' | 'Input', SwitchUnstyledOwnerState> {
  /** The name of the switch in form data. */
  name?: string
  /**
   * The value that is submitted while the switch is on.
   * @default 'on'
   */
  value?: string | number
  /** The id of the form that the switch belongs to, if the switch is outside that form. */
  form?: string
}

/** Attributes that go on the input. They describe the control, and would have no effect on the root element. */
const FOR_INPUT = /^aria-(label|labelledby|describedby|invalid|errormessage)$/

/**
 * Listeners for events that do not bubble from the input. The root gets them too, because `#render` or a `tabindex`
 * can make the root the focusable control.
 */
const FOR_BOTH = /^on(Focus|Blur|Invalid)(Once|Passive)*$/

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
    const control = new Checkable(
      'switch',
      ...withPlainModel(props, context.emit, 'checked'),
      useSurroundings(),
    )
    const native = new NativeSwitch(control)
    const state = () => ({
      checked: control.value,
      disabled: control.disabled,
      focusVisible: native.focusVisible,
      readOnly: control.readOnly,
    })
    const attributes = () => ({ ...control.attributes, 'data-focus-visible': flag(native.focusVisible) })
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
        const inputProps = slots.propsOf('Input', { class: classes.input }, forInput(context.attrs))
        return [
          slots.render('Thumb', 'span', slots.propsOf('Thumb', { class: classes.thumb, ...attributes() })),
          slots.render('Input', 'input', native.inputProps(inputProps)),
        ]
      }),
    }
  },
})
