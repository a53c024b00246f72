import type { InjectionKey } from 'vue'
import { enclose, enclosedBy } from '../reactivity/enclosure.js'
import type { Props } from '../types.js'

/** A control that shares a tab stop with others. */
export interface Seated {
  readonly disabled: boolean
  /** Whether arrow keys reach it while it is disabled. */
  readonly focusable?: boolean
}

/** Whatever gives controls their one tab stop. */
export interface Seating<Member extends Seated = Seated> {
  /** Whether it disables them. */
  readonly disabled?: boolean
  offer(member: Member): void
  memberProps(member: Member): Props
}

/** The seating of a toolbar, which controls of other families join. */
export const TOOLBAR_SEATING: InjectionKey<Seating> = Symbol()
const SEAT: InjectionKey<true> = Symbol()

/** The seating for a part, unless it is rendered by one that has a seat: one element may be a button and a toggle. */
export function claimSeat<Given>(seating: Given | undefined) {
  if (!seating || enclosedBy(SEAT)) return undefined
  enclose(SEAT, true)
  return seating
}
