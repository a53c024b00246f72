import { createApp } from 'vue'
import App from './App.vue'
import href from './style.css?url'

// It is a sheet of its own, so that the test can turn it off.
document.head.prepend(
  Object.assign(document.createElement('link'), { id: 'template', rel: 'stylesheet', href }),
)

createApp(App).mount('#app')
