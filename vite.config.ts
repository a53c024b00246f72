import { defineConfig } from 'vite'
import { entrySources } from './scripts/entries.js'

export default defineConfig({
  build: {
    minify: false,
    target: 'es2022',
    lib: {
      entry: [...Object.values(entrySources), 'integrations/nuxt.ts', 'integrations/resolver.ts'],
      formats: ['es'],
    },
    rolldownOptions: {
      external: [
        'vue',
        '@floating-ui/vue',
        '@vueuse/core',
        '@internationalized/date',
        '@tanstack/vue-virtual',
        /^node:/,
      ],
      output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
    },
  },
})
