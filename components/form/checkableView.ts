import { getCurrentInstance, h, toRef, type VNode } from 'vue'
import type { Checkable } from '../../src/form/Checkable.js'
import {
  checkableHiddenProps,
  checkableRootProps,
  isButtonOf,
  uncheckedInputProps,
} from '../../src/form/checkableProps.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { beside } from '../../src/render/beside.js'
import type { PartContext } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'

/**
 * Before hydration a click on a label would change the hidden input, which the root could not show. So an element
 * that does nothing is the label's control until then: it has the id, and comes first inside the label.
 */
const outOfLabelsReach = ({ id, ...props }: Props) => [h('meter', { id, hidden: true }), h('input', props)]

/** A checkbox, a switch or a radio: its root, and beside that its hidden input. */
export function checkableView<State>(control: Checkable, { expose }: PartContext, getState: () => State) {
  const instance = getCurrentInstance()!
  let isButton = false
  expose({ $el: toRef(() => control.element), input: toRef(() => control.inputs[0]) })

  return {
    state: liveState(getState),
    props(external: Props, tag?: string) {
      isButton = isButtonOf(control, tag)
      return checkableRootProps(control, external, tag)
    },
    place(render: () => VNode) {
      const root = render()
      const hidden: Props = { key: 'input', ...checkableHiddenProps(control, isButton) }
      const inputs = control.isStatic && !isButton ? outOfLabelsReach(hidden) : [h('input', hidden)]
      if (control.options.uncheckedValue !== undefined && !control.value)
        inputs.push(h('input', uncheckedInputProps(control)))
      return beside(instance, root, inputs)
    },
  }
}
