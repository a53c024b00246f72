import { markProps } from '../../src/form/checkableProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { presenceView, type KeepMountedProps, type TransitionState } from '../../src/render/presenceView.js'
import { CHECKBOX, stateOf, type CheckboxState } from './context.js'

export type CheckboxIndicatorProps = KeepMountedProps

/**
 * The mark that shows while a checkbox is checked or indeterminate.
 * @attributes data-checked data-unchecked data-indeterminate data-starting-style data-ending-style data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const CheckboxIndicator = definePart<CheckboxIndicatorProps, CheckboxState & TransitionState, 'span'>({
  name: 'CheckboxIndicator',
  tag: 'span',
  props: { keepMounted: BOOLEAN },
  setup(props) {
    const checkbox = injectOwner(CHECKBOX, 'CheckboxIndicator', 'CheckboxRoot')
    return presenceView(
      {
        isShown: () => checkbox.value || checkbox.indeterminate,
        getState: () => stateOf(checkbox),
        props: (external) => markProps(checkbox, external),
      },
      props,
    )
  },
})
