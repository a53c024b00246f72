import { fileURLToPath } from 'node:url'
import tailwind from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { demoSources } from './demoSources.js'

export default defineConfig({
  base: './',
  plugins: [demoSources(), vue(), tailwind()],
  resolve: { alias: { 'plinth-vue': fileURLToPath(new URL('../index.ts', import.meta.url)) } },
})
