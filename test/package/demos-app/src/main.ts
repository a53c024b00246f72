import { createApp } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import App from './App.vue'
import href from './style.css?url'

// The styles of Vite's app template are a separate style sheet, so that the test can turn them off.
document.head.prepend(
  Object.assign(document.createElement('link'), { id: 'template', rel: 'stylesheet', href }),
)

const routes = [{ path: '/', component: { render: () => null } }]

createApp(App)
  .use(createRouter({ history: createMemoryHistory(), routes }))
  .mount('#app')
