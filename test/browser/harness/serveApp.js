import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'

/** Builds a Vite app into a temporary folder and serves it. */
export async function serveApp(options) {
  const outDir = await mkdtemp(join(tmpdir(), 'plinth-app-'))
  const config = {
    ...options,
    logLevel: 'error',
    build: { outDir, emptyOutDir: true, minify: false },
    preview: { host: '127.0.0.1', port: 0, ...options.preview },
  }
  await build(config)
  const server = await preview(config)
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close()
      await rm(outDir, { recursive: true })
    },
  }
}
