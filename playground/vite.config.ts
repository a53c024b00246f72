import tailwind from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { sourceAliases } from '../scripts/entries.js'
import { demoSources } from './plugins/demoSources.js'
import { manual } from './plugins/manual.js'

export default defineConfig({
  base: './',
  plugins: [manual(), demoSources(), vue(), tailwind()],
  resolve: { alias: sourceAliases },
  // Scan the demos at startup. Vite reloads the page if it discovers a dependency later.
  optimizeDeps: { entries: ['index.html', 'demos/*/*.vue'] },
})
