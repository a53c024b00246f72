import { existsSync } from 'node:fs'
import { here } from './bundle.js'

export interface Library {
  label: string
  isPeer?: boolean
  isReact?: boolean
}

export const libraries: Record<string, Library> = {
  floor: { label: 'Floor' },
  bare: { label: 'Bare parts' },
  plinth: { label: 'Plinth' },
  composables: { label: 'Composables' },
  handle: { label: 'Shared handle' },
  reka: { label: 'Reka', isPeer: true },
  ark: { label: 'Ark', isPeer: true },
  headless: { label: 'Headless UI', isPeer: true },
  base: { label: 'Base UI', isPeer: true, isReact: true },
}

export function libraryNamed(name: string) {
  const library = libraries[name]
  if (!library)
    throw new Error(`There is no library "${name}". Choose from ${Object.keys(libraries).join(', ')}.`)
  return library
}

const vueSources = (path: string) => ({
  client: `import { createApp } from 'vue'; import App from '${path}'
    window.start = (props) => void createApp(App, props).mount('#app')`,
  server: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; import App from '${path}'
    const render = (props) => renderToString(createSSRApp(App, props))`,
})

const reactSources = (path: string) => ({
  client: `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import App from '${path}'
    window.start = (props) => createRoot(document.getElementById('app')).render(createElement(App, props))`,
  server: `import { createElement } from 'react'; import { renderToString } from 'react-dom/server'; import App from '${path}'
    const render = (props) => renderToString(createElement(App, props))`,
})

/**
 * The source of two modules for a library's version of a page, if there is one. The client module defines
 * `start(props)`, and the server module defines `render(props)`.
 */
export function sourcesOf(name: string, page: string) {
  const { isReact } = libraryNamed(name)
  const path = `./pages/${page}/${name}.${isReact ? 'ts' : 'vue'}`
  return existsSync(here(path)) ? (isReact ? reactSources : vueSources)(path) : undefined
}
