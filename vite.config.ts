import { defineConfig } from 'vite'

export default defineConfig({
  build: {
    minify: false,
    target: 'es2022',
    lib: { entry: ['index.ts', 'integrations/nuxt.ts', 'integrations/resolver.ts'], formats: ['es'] },
    rolldownOptions: {
      external: ['vue', '@floating-ui/vue', '@vueuse/core', /^node:/],
      output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
    },
  },
})
