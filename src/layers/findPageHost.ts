import { matches, pageOf, pathOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { isGone } from '../dom/useGone.js'
import { findHost, ownElements } from './findHost.js'

export type Host = HTMLElement | ShadowRoot

/** What the browser shows in place of the page, and makes all else inert for. */
function blockerIn(root: Document | ShadowRoot) {
  const modal =
    unshadowed(root.activeElement)?.closest('dialog:modal') ??
    [...root.querySelectorAll('dialog:modal')].at(-1)
  const full = root.fullscreenElement
  // Some hold the whole page, and some show no children.
  return (modal ??
    (full && matches(full, 'html,body,video,iframe,canvas,img') ? null : full)) as HTMLElement | null
}

/**
 * Where something lives that lies over the whole page. `home` is where it is declared, and `opener` what it was
 * opened from. It stays out of our own popups, which it may outlast, and whose descendant styles are not for it.
 */
export function findPageHost(home: Node, opener?: Node): Host {
  const root = unshadowed(home).getRootNode() as Document | ShadowRoot
  const page = pageOf(home)
  const blocker = (unshadowed(home).isConnected ? blockerIn(root) : null) ?? blockerIn(page)

  const hostOf = (node?: Node) =>
    node &&
    unshadowed(node).isConnected &&
    unshadowed(node).getRootNode() === root &&
    findHost(node, ownElements)
  const isUsable = (host: Host) => !isGone(host) && (!blocker || pathOf(host).includes(blocker))
  return (
    [hostOf(opener), hostOf(home)].find((host): host is Host => !!host && isUsable(host)) ??
    blocker ??
    page.body
  )
}
