import '../browser/page/clock.js'
import '../browser/page/globals.js'
import { createVaporApp, reactive, vaporInteropPlugin } from 'vue'

const pages = import.meta.glob('./pages/*.vue', { eager: true, import: 'default' })

/** A Vapor template cannot be compiled in the page, so a test names a file. */
window.mountApp = (name, _, { withParts }) => {
  window.state = reactive({ shown: true, rows: ['a', 'b', 'c'] })
  const app = createVaporApp(pages[`./pages/${name}.vue`])
  if (withParts) app.use(vaporInteropPlugin)
  app.mount('main')
}
