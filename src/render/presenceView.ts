import type { VNode } from 'vue'
import { ElementPresence } from '../presence/ElementPresence.js'
import type { TransitionStatus } from '../presence/Presence.js'
import { mergeInto } from '../props/mergeProps.js'
import { liveState } from '../reactivity/liveState.js'
import type { Props } from '../types.js'

export interface TransitionState {
  /** Whether the element is in its enter or exit transition. */
  transitionStatus: TransitionStatus
}

export interface KeepMountedProps {
  /**
   * Keeps the element in the page while it has nothing to show.
   * @default false
   */
  keepMounted?: boolean
}

interface Shown<State> {
  isShown(): boolean
  getState(): State
  props(external: Props, tag?: string): Props
}

/** The view of a part that is rendered while `isShown` returns true, and then until its exit animation ends. */
export function presenceView<State>(
  { isShown, getState, props }: Shown<State>,
  options: KeepMountedProps = {},
) {
  const shown = new ElementPresence(isShown)
  const { presence } = shown

  return {
    state: liveState((): State & TransitionState => ({ ...getState(), transitionStatus: presence.status })),
    props: (external: Props, tag?: string) => props(mergeInto(shown.props(), external), tag),
    place: (render: () => VNode) => (options.keepMounted || presence.mounted ? render() : null),
  }
}
