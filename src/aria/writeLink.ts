import { ensureId } from '../dom/ensureId.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeAttributes } from '../dom/write.js'
import { isOverridden, joinIds, linkValue, NAME, type Link } from './links.js'

type Target = Element | Element[] | undefined

const idsOf = (target: Target) => (Array.isArray(target) ? target.map(ensureId).join(' ') : ensureId(target))

/**
 * Points a link on `element` at `target`, or removes the link if there is no target. Returns the id that it wrote.
 * Pass that as `ownId` to the next call, which treats everything else in the attribute as the user's.
 */
export function writeLink(element: Element, link: Link, target: Target, ownId?: string) {
  const { attribute, overriddenBy, isAdditive } = link
  const current = unshadowed(element).getAttribute(attribute) ?? undefined
  const entries = isAdditive ? (current?.split(/\s+/) ?? []) : [current]
  const userEntries = entries.filter((entry) => entry !== ownId)
  const user = {
    [attribute]: isAdditive ? joinIds(userEntries) : userEntries[0],
    ...(overriddenBy && { [overriddenBy]: unshadowed(element).hasAttribute(overriddenBy) }),
  }

  const id = isOverridden(link, user) ? undefined : idsOf(target)
  // Keep the order. Otherwise two tooltips on one trigger would take turns moving their ids to the end, forever.
  if (id && entries.includes(id)) return ownId
  writeAttributes(element, { [attribute]: linkValue(link, [id], user) })
  return id
}

export const hasName = (element: Element) => element.matches('[aria-label],[aria-labelledby]')

/** The id that `writeName` last wrote to each element. */
const nameIds = new WeakMap<Element, string | undefined>()

/** Names `element` after `label`, or removes that name. It starts no watcher or observer, unlike `useLink`. */
export function writeName(element: Element, label: Element | undefined) {
  nameIds.set(element, writeLink(element, NAME, label, nameIds.get(element)))
}
