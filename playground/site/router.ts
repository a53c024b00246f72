import { pages } from 'virtual:manual'
import { h, nextTick } from 'vue'
import { createRouter, createWebHashHistory, START_LOCATION, type RouteRecordRaw } from 'vue-router'
import { loadDemos } from './demos'
import ManualPage from './ManualPage.vue'
import NotFound from './NotFound.vue'
import { rememberPlaces, returnToPlace } from './readingPlace'
import SiteLayout from './SiteLayout.vue'

const manual = Object.entries(pages).map(([path, load]): RouteRecordRaw => ({
  path,
  // Load the demos with the page. If they arrived later, they would push away the heading that a link points to.
  async component() {
    const { default: page } = await load()
    const demos = await loadDemos(page.demos)
    return { render: () => h(ManualPage, { page, demos }) }
  },
}))

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/tracker', component: () => import('../tracker/Tracker.vue') },
    { path: '/', component: SiteLayout, children: [...manual, { path: '/:other(.*)', component: NotFound }] },
  ],
  async scrollBehavior(to, from, saved) {
    // A demo that keeps its state in the query has not left its page.
    if (to.path === from.path && !to.hash && to.query.page !== from.query.page) return
    // A link to the current page may be in a dialog. Wait until the dialog has closed and unlocked the page.
    await nextTick()
    const heading = document.getElementById(to.hash.slice(1))
    // Move focus to the link's target, so that Tab continues from there, as after a normal link.
    if (from !== START_LOCATION || heading)
      (heading ?? document.querySelector('h1'))?.focus({ preventScroll: true })
    // A link to the current address does not restore the saved position.
    if (to !== from && returnToPlace()) return
    if (saved || !heading) return saved ?? { top: 0 }
    heading.scrollIntoView()
  },
})

rememberPlaces(router)
