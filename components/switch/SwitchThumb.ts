import { markProps } from '../../src/form/checkableProps.js'
import type { CheckableState } from '../../src/form/checked.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { SWITCH } from './context.js'

export type SwitchThumbProps = NoProps

/**
 * The part of a switch that moves.
 * @attributes data-checked data-unchecked data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SwitchThumb = definePart<SwitchThumbProps, CheckableState, 'span'>({
  name: 'SwitchThumb',
  tag: 'span',
  props: {},
  setup() {
    const control = injectOwner(SWITCH, 'SwitchThumb', 'SwitchRoot')
    return plainView(
      () => control.checkableState,
      (external) => markProps(control, external),
    )
  },
})
