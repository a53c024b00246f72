import { h, toRef, type VNode } from 'vue'
import { hiddenDateInputsProps } from '../../src/date/controlProps.js'
import type { DateSelectionMode } from '../../src/date/date.types.js'
import type { DateControl } from '../../src/date/DateControl.js'
import type { PartContext } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import type { Props } from '../../src/types.js'
import { appendTo } from '../../src/vue/vnodes.js'
import type { DateState } from './parts.types.js'

export const hiddenInputsOf = (control: DateControl) =>
  hiddenDateInputsProps(control).map((props) => h('input', props))

interface RootView<More> {
  getMore(): More
  props(external: Props): Props
  renderInputs?(): VNode | VNode[]
  /** What the template ref exposes beside `input`. */
  actions?: object
}

/** The view of a root, which has the hidden inputs after its content. */
export function dateRootView<More>(
  control: DateControl,
  context: PartContext,
  { getMore, props, renderInputs = () => hiddenInputsOf(control), actions }: RootView<More>,
) {
  context.expose({ ...actions, input: toRef(() => control.hiddenInputs[0]) })
  const getState = (): DateState<DateSelectionMode> & More => ({
    ...control.editableState,
    value: control.model,
    validationMessage: control.shownProblem?.message ?? '',
    ...getMore(),
  })
  function place(render: () => VNode) {
    const inputs = renderInputs()
    return appendTo(render(), () => inputs)
  }
  return Object.assign(plainView(getState, props), { place })
}
