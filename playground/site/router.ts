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
  // With its demos, or they would arrive later and push away the heading that a link leads to.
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
    // A link to the page that is showing may be in a dialog, which has yet to let go of it.
    await nextTick()
    const heading = document.getElementById(to.hash.slice(1))
    // As after a real link, Tab goes on from where the reader has arrived.
    if (from !== START_LOCATION || heading)
      (heading ?? document.querySelector('h1'))?.focus({ preventScroll: true })
    // A link to the address that is showing starts it afresh.
    if (to !== from && returnToPlace()) return
    if (saved || !heading) return saved ?? { top: 0 }
    heading.scrollIntoView()
  },
})

rememberPlaces(router)
