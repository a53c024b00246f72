/*
 * A link is an ARIA attribute that points at other elements by their ids. This file decides its value.
 *
 * Render a link, with `LinkedIds` and `linkValue`, when it must be in the server's HTML, as a field's label must.
 * Write it to the element, with `useLink` or `writeLink`, when its target appears only in the browser, as a dialog's
 * title does. Writing causes no render.
 */
import type { Props } from '../types.js'

export interface Link {
  attribute: string
  /** Another attribute with which the user can replace the link. */
  overriddenBy?: string
  /** Whether our ids are added to the user's. Otherwise the user's value replaces ours. */
  isAdditive?: boolean
}

export const NAME: Link = { attribute: 'aria-labelledby', overriddenBy: 'aria-label' }
export const DESCRIPTION: Link = { attribute: 'aria-describedby' }
export const CONTROLS: Link = { attribute: 'aria-controls' }
export const ADDED_DESCRIPTION: Link = { attribute: 'aria-describedby', isAdditive: true }

type Ids = (string | undefined)[]

/** Lists ids as an attribute's value, each one once. Returns `undefined` if there are none. */
export const joinIds = (ids: Ids) =>
  ids.filter((id, index) => id && ids.indexOf(id) === index).join(' ') || undefined

/** Whether the attributes that the user has set replace the link. */
export function isOverridden({ attribute, overriddenBy, isAdditive }: Link, user: Props) {
  const hasValue = user[attribute] !== undefined && user[attribute] !== null
  return !isAdditive && (hasValue || !!(overriddenBy && user[overriddenBy]))
}

/** The value of a link's attribute, from our ids and the attributes that the user has set. */
export function linkValue(link: Link, ids: Ids, user: Props) {
  const userValue = user[link.attribute] as string | undefined
  return isOverridden(link, user) ? userValue : joinIds([userValue, ...ids])
}
