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
 * Before hydration, a click on a label would toggle the hidden input, and the root could not show the change. So until
 * hydration the label points to a hidden element that ignores clicks. That element has the id, and comes first inside
 * the label.
 */
const withInertLabelTarget = ({ id, ...props }: Props) => [
  h('meter', { id, hidden: true }),
  h('input', props),
]

/** The view of a checkbox, a switch or a radio: the root element, followed by a hidden input. */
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
      const inputs = control.isStatic && !isButton ? withInertLabelTarget(hidden) : [h('input', hidden)]
      if (control.options.uncheckedValue !== undefined && !control.value)
        inputs.push(h('input', uncheckedInputProps(control)))
      return beside(instance, root, inputs)
    },
  }
}
