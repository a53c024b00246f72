import { isConnected, matches, pageOf, pathOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { isGone } from '../dom/useGone.js'
import { findHost, ownElements } from './findHost.js'

export type Host = HTMLElement | ShadowRoot

/** Finds the native modal dialog or fullscreen element that makes the rest of the page inert. */
function findBlocker(root: Document | ShadowRoot) {
  const modal =
    unshadowed(root.activeElement)?.closest('dialog:modal') ??
    [...root.querySelectorAll('dialog:modal')].at(-1)
  const fullscreen = root.fullscreenElement
  // <html> and <body> contain the whole page, and media elements do not display children.
  return (modal ??
    (fullscreen && matches(fullscreen, 'html,body,video,iframe,canvas,img')
      ? null
      : fullscreen)) as HTMLElement | null
}

/**
 * Finds the container for something that covers the whole page, such as a dialog or the toasts. `declaredAt` is its
 * place in the template, and `opener` is the element that opened it. The container is never one of our own popups,
 * because that popup may close first, and its descendant styles should not apply.
 */
export function findPageHost(declaredAt: Node, opener?: Node): Host {
  const root = unshadowed(declaredAt).getRootNode() as Document | ShadowRoot
  const page = pageOf(declaredAt)
  const blocker = (isConnected(declaredAt) ? findBlocker(root) : null) ?? findBlocker(page)

  const hostOf = (node?: Node) =>
    node && isConnected(node) && unshadowed(node).getRootNode() === root && findHost(node, ownElements)
  const isUsable = (host: Host) => !isGone(host) && (!blocker || pathOf(host).includes(blocker))
  return (
    [hostOf(opener), hostOf(declaredAt)].find((host): host is Host => !!host && isUsable(host)) ??
    blocker ??
    page.body
  )
}
