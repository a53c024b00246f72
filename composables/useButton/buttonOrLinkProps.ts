import { buttonProps, type ButtonOptions } from '../../src/press/buttonProps.js'
import { disable } from '../../src/press/pressableProps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'

/** Whether the element is an `<a href>`, or a component that will render one, and has not been given a button's role. */
function isLink({ href, to, role }: Props, tag = 'a') {
  return tag === 'a' && (href ?? to ?? null) !== null && role !== 'button'
}

/** A link keeps its own role and keys, and can only be disabled. `child` has the props of the child of `as-child`. */
export function buttonOrLinkProps(
  options: ButtonOptions,
  external: Props,
  tag?: string,
  child?: Props | null,
) {
  // `<Button as="a" href="#">` leads nowhere: it is a common way to write a button.
  const isButton = external.href === '#' || !isLink({ ...external, ...child }, tag)
  if (isButton) return buttonProps(options, {}, external, tag)
  const own = { tabindex: options.disabled && !options.focusableWhenDisabled ? -1 : 0 }
  return options.disabled ? disable(own, external) : mergeInto(own, external)
}
