import { createApp } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import { pages } from './pages'
import App from './site/App.vue'
import DemoPage from './site/DemoPage.vue'
import './demos/theme.css'
import './site/site.css'

const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    ...pages.map((page) => ({ path: `/${page.slug}`, component: DemoPage, props: { page } })),
    { path: '/:other(.*)', redirect: `/${pages[0]!.slug}` },
  ],
  scrollBehavior: () => ({ top: 0 }),
})

createApp(App).use(router).mount('#app')
