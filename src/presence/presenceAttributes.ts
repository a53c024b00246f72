import { flag } from '../props/flag.js'
import type { TransitionStatus } from './Presence.js'

export const openAttributes = (open: boolean) => ({ 'data-open': flag(open), 'data-closed': flag(!open) })

export const transitionAttributes = (status: TransitionStatus) => ({
  'data-starting-style': flag(status === 'starting'),
  'data-ending-style': flag(status === 'ending'),
})

/** Hides with an inline style too, because any class that sets `display` overrides the `hidden` attribute. */
export const hiddenUnless = (isShown: boolean, style?: object) => ({
  hidden: flag(!isShown),
  // A server would write an undefined style as an empty one.
  ...(isShown ? style && { style } : { style: { ...style, display: 'none' } }),
})
