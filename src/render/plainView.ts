import { liveState } from '../reactivity/liveState.js'
import type { Props } from '../types.js'

/** The view of a part that needs only a state and props. */
export const plainView = <State>(getState: () => State, props: (external: Props, tag?: string) => Props) => ({
  state: liveState(getState),
  props,
})
