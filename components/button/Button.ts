import { buttonOrLinkProps } from '../../composables/useButton/buttonOrLinkProps.js'
import type { ButtonOptions } from '../../src/press/buttonProps.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'

export type ButtonProps = ButtonOptions

interface ButtonState {
  /** Whether it is disabled. */
  disabled: boolean
}

/**
 * A button. It can be rendered as any element. Rendered as a link, it stays a link.
 * @attributes data-disabled
 */
export const Button = definePart<ButtonProps, ButtonState, 'button'>({
  name: 'Button',
  tag: 'button',
  props: { disabled: BOOLEAN, focusableWhenDisabled: BOOLEAN, nativeButton: BOOLEAN },
  setup: (props) => ({
    state: liveState(() => ({ disabled: !!props.disabled })),
    props: (external, tag, child) => buttonOrLinkProps(props, external, tag, child),
  }),
})
