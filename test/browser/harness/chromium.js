import { chromium } from 'playwright-core'
import { findProgram, program as fullChromium } from '../../../bench/chromium.js'

/** The headless shell is Chromium without its windows and toolbars, which take most of the time to open a page. */
export const program = process.env.CHROMIUM ?? findProgram('chromium-headless-shell') ?? fullChromium

const DISABLED_FEATURES = [
  // With this feature, each page load builds a new frame and compositor, and costs twice as much.
  'RenderDocument',
  // The full browser would load the popups of its address bar for each window.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list replaces Playwright's, so it repeats the entries that matter here. Paint holding drops early input.
  'PaintHolding',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
]

/** `args` are command-line flags. `isFull` asks for the full browser, as the headless shell has no pointer lock. */
export function launchChromium({ args = [], isFull = false } = {}) {
  const executablePath = isFull ? fullChromium : program
  if (!executablePath)
    throw new Error('Chromium was not found on PATH. Install it, or set CHROMIUM to its path.')
  return chromium.launch({
    executablePath,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: ['--disable-gpu', `--disable-features=${DISABLED_FEATURES}`, ...args],
  })
}

export async function launch(options) {
  const browser = await launchChromium(options)
  const context = await browser.newContext({ viewport: { width: 900, height: 700 } })
  const page = await context.newPage()
  const cdp = await context.newCDPSession(page)

  /** Does what `page.evaluate` does for a string result, without the helper script that Playwright adds. */
  async function evaluate(expression) {
    const options = { expression, awaitPromise: true, returnByValue: true, userGesture: true }
    const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', options)
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text)
    return result.value
  }

  return {
    page,
    cdp,
    goto: (url) => page.goto(url),
    goBack: () => page.goBack(),
    evaluate,
    move: (x, y) => page.mouse.move(x, y),
    down: (button) => page.mouse.down({ button }),
    up: (button) => page.mouse.up({ button }),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    close: () => browser.close(),
  }
}
