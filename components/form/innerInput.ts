import { h, toRef, type VNode } from 'vue'
import type { NativeInput } from '../../src/form/control.types.js'
import type { PartContext } from '../../src/render/definePart.js'
import { appendTo } from '../../src/vue/vnodes.js'
import type { Props } from '../../src/types.js'

/** Puts an input inside a part's element, after the user's content. */
export const withInput = (getProps: () => Props) => (render: () => VNode) => {
  const input = h('input', { key: 'input', ...getProps() })
  return appendTo(render(), () => input)
}

/** Puts several inputs inside a part's element, after the user's content. */
export const withInputs = (getProps: () => Props[]) => (render: () => VNode) => {
  const inputs = getProps().map((props) => h('input', props))
  return appendTo(render(), () => inputs)
}

/** Exposes the native input as `input` on a part's template ref. */
export const exposeInput = ({ expose }: PartContext, getInput: () => NativeInput | undefined) =>
  expose({ input: toRef(getInput) })
