import { eventually, run } from './user.js'

/** Starts to record announcements. Their text is in closed shadow roots, where no selector finds it. */
export const recordAnnouncements = () =>
  run(() => {
    const { attachShadow } = Element.prototype
    const roots = (window.announcerRoots = [])
    Element.prototype.attachShadow = function (options) {
      const root = attachShadow.call(this, options)
      if (this.matches('[aria-live=polite]')) roots.push(root)
      return root
    }
  })

/** Expects every announcement so far. */
export const expectAnnounced = (...texts) =>
  eventually(() => window.announcerRoots.map((root) => root.textContent.trim())).toEqual(texts)

/** Expects the last announcement to be in the element that `selector` finds, and not to be inert. */
export const expectAnnouncerIn = (selector) =>
  eventually((selector) => {
    const region = window.announcerRoots.at(-1)?.host
    return !!region?.parentElement?.matches(selector) && !region.closest('[inert]')
  }, selector).toBe(true)
