import { markProps } from '../../src/form/checkableProps.js'
import type { CheckableState } from '../../src/form/checked.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { presenceView, type KeepMountedProps, type TransitionState } from '../../src/render/presenceView.js'
import { RADIO } from './context.js'

export type RadioIndicatorProps = KeepMountedProps

/**
 * The mark that shows while a radio is checked.
 * @attributes data-checked data-unchecked data-starting-style data-ending-style data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const RadioIndicator = definePart<RadioIndicatorProps, CheckableState & TransitionState, 'span'>({
  name: 'RadioIndicator',
  tag: 'span',
  props: { keepMounted: BOOLEAN },
  setup(props) {
    const radio = injectOwner(RADIO, 'RadioIndicator', 'RadioRoot')
    return presenceView(
      {
        isShown: () => radio.value,
        getState: () => radio.checkableState,
        props: (external) => markProps(radio, external),
      },
      props,
    )
  },
})
