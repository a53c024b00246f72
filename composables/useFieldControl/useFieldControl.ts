import { computed, onScopeDispose, toValue } from 'vue'
import { listen } from '../../src/dom/listen.js'
import { toElement } from '../../src/dom/toElement.js'
import { followReset } from '../../src/form/browserChanges.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { refOf, resolver } from '../../src/props/resolver.js'
import { during } from '../../src/reactivity/effects.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props, RefTarget } from '../../src/types.js'
import { ForeignControl, type ForeignOptions } from './ForeignControl.js'
import type { UseFieldControlParameters, UseFieldControlReturnValue } from './useFieldControl.types.js'

const USER_EVENTS = ['pointerdown', 'click', 'keydown', 'input', 'change', 'drop'] as const

/** Makes any control, such as another library's, the control of the field that the calling component is in. */
export function useFieldControl<Value>(
  parameters: UseFieldControlParameters<Value>,
): UseFieldControlReturnValue {
  const emit = emitTo(parameters)
  const control = new ForeignControl(
    readParameters<ForeignOptions>(parameters),
    surroundingsOf(parameters, 'useFieldControl'),
    (value) => emit(parameters.onReset ? 'reset' : 'update:value', value),
  )
  during(
    () => toElement(toValue(parameters.element)) ?? control.target.value,
    (element) => connect(control, element),
  )

  const getControlProps = resolver((external) => controlProps(control, external))
  return { disabled: computed(() => control.disabled), getControlProps, controlRef: refOf(getControlProps) }
}

function connect(control: ForeignControl, element: HTMLElement) {
  control.rootRef(element)
  onScopeDispose(() => control.rootRef(null))
  for (const type of USER_EVENTS) listen(element, type, () => (control.state.author = 'user'))

  // The control may have no native input, so the form does not list it.
  for (const type of ['submit', 'reset'] as const) {
    listen(element.getRootNode(), type, (event) => {
      if (event.target !== control.form) return
      control.state.author = 'app'
      if (type === 'reset') followReset(event, [control])
    })
  }
}

function controlProps(control: ForeignControl, external: Props) {
  const own = {
    ref: (target: RefTarget) => (control.target.value = toElement(target)),
    name: control.name,
    disabled: control.disabled || undefined,
    ...control.attributes,
  }
  const props = mergeInto(
    mergeInto(own, control.labelTargetProps(external.id as string | undefined)),
    external,
  )
  return control.describe(props)
}
