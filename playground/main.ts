import { createApp } from 'vue'
import { RouterView } from 'vue-router'
import './demos/theme.css'
import './site/site.css'
import { router } from './site/router'

createApp(RouterView).use(router).mount('#app')
