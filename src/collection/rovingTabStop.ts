import type { InjectionKey } from 'vue'
import { enclose, enclosedBy } from '../reactivity/enclosure.js'
import type { Props } from '../types.js'

/** A control that shares a tab stop with others. */
export interface RovingMember {
  readonly disabled: boolean
  /** Whether arrow keys reach it while it is disabled. */
  readonly focusable?: boolean
}

/** Whatever gives controls their one tab stop. */
export interface RovingTabStop<Member extends RovingMember = RovingMember> {
  /** Whether it disables them. */
  readonly disabled?: boolean
  offer(member: Member): void
  memberProps(member: Member): Props
}

/** The tabStop of a toolbar, which controls of other families join. */
export const TOOLBAR_TAB_STOP: InjectionKey<RovingTabStop> = Symbol()
const SEAT: InjectionKey<true> = Symbol()

/** The tabStop for a part, unless it is rendered by one that has a seat: one element may be a button and a toggle. */
export function joinTabStop<Given>(tabStop: Given | undefined) {
  if (!tabStop || enclosedBy(SEAT)) return undefined
  enclose(SEAT, true)
  return tabStop
}
