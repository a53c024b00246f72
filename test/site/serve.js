import { serveApp } from '../browser/harness/serveApp.js'

export default async function serve({ provide }) {
  const app = await serveApp({ root: 'playground', define: { 'process.env.NODE_ENV': '"development"' } })
  provide('pageUrl', app.url)
  return app.close
}
