import { createRouter, createWebHashHistory } from 'vue-router'

export default (app) =>
  app.use(
    createRouter({
      history: createWebHashHistory(),
      routes: [{ path: '/:page?', component: () => Promise.resolve({ render: () => null }) }],
    }),
  )
