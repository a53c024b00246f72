import type { InjectionKey } from 'vue'
import { enclose, enclosedBy } from '../reactivity/enclosure.js'
import type { Props } from '../types.js'

/** A control that shares a roving tab stop with other controls. */
export interface RovingMember {
  readonly disabled: boolean
  /** Whether arrow keys reach the control while it is disabled. */
  readonly focusable?: boolean
}

/** A toolbar or a toggle group, as its members see it: it decides which of them has `tabindex="0"`. */
export interface RovingTabStop<Member extends RovingMember = RovingMember> {
  /** Whether all the members are disabled. */
  readonly disabled?: boolean
  offer(member: Member): void
  memberProps(member: Member): Props
}

/** A toolbar's tab stop, which controls of other families can join. */
export const TOOLBAR_TAB_STOP: InjectionKey<RovingTabStop> = Symbol()
const HAS_JOINED: InjectionKey<true> = Symbol()

/**
 * Returns the tab stop for a part to use. Returns nothing if a part around it has joined already: a toolbar button
 * can be rendered as a toggle, and their one element must be only one member.
 */
export function joinTabStop<TabStop>(tabStop: TabStop | undefined) {
  if (!tabStop || enclosedBy(HAS_JOINED)) return undefined
  enclose(HAS_JOINED, true)
  return tabStop
}
