import type { VNode } from 'vue'
import { ElementPresence } from '../presence/ElementPresence.js'
import type { TransitionStatus } from '../presence/Presence.js'
import { mergeInto } from '../props/mergeProps.js'
import { liveState } from '../reactivity/liveState.js'
import type { Props } from '../types.js'

export interface TransitionState {
  /** Whether it is coming in or going out. */
  transitionStatus: TransitionStatus
}

export interface KeepMountedProps {
  /**
   * Keeps its element while it has nothing to show.
   * @default false
   */
  keepMounted?: boolean
}

interface Shown<State> {
  isShown(): boolean
  getState(): State
  props(external: Props, tag?: string): Props
}

/** A part that is rendered while it has something to show, and until its exit has played. */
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
