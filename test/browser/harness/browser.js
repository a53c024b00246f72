import { inject } from 'vitest'

export const engine = inject('engine')

const ENGINES = {
  chromium: () => import('./chromium.js'),
  firefox: () => import('./firefox.js'),
  webkit: () => import('./webkit.js'),
}

/** Controls this worker's browser. `undefined` while none runs, and `null` if the browser is not installed. */
export let driver

/** Starts a new browser in place of the current one. The options are those of `launchChromium`. */
export async function launch(options) {
  const browser = await ENGINES[engine]()
  const missing = `${engine} is not installed. CONTRIBUTING.md names its packages.`
  // A missing browser skips its tests, except for Chromium, which runs the main suite, and except in CI.
  if (!browser.program && (engine === 'chromium' || process.env.CI)) throw new Error(missing)
  await close()
  driver = browser.program ? await browser.launch(options) : null
  if (!driver) console.warn(`Skipping, as ${missing}`)
}

export async function close() {
  const closing = driver
  driver = undefined
  await closing?.close()
}
