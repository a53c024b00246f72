import { preview } from 'vite'
import { onTestFinished, test } from 'vitest'
import { createProject, expectMenusToWork, SOURCES } from './project.js'

test.each(Object.keys(SOURCES))(
  'a new Vite app installs it from %s, type-checks, builds and works',
  async (source) => {
    const { folder, npx } = await createProject('vite-app', source, [
      'vue',
      'vite',
      '@vitejs/plugin-vue',
      'typescript',
      'vue-tsc',
      'unplugin-vue-components',
    ])
    await npx('vite', 'build')
    await npx('vue-tsc', '--noEmit')

    const server = await preview({ root: folder, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
    onTestFinished(() => server.close())
    await expectMenusToWork(server.resolvedUrls.local[0], ['Edit', 'Parts', 'Namespace'])
  },
)
