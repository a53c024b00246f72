import { chromium } from 'playwright-core'
import { findProgram } from './find.js'

export const program = process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome')

export function launchChromium(args = []) {
  if (!program) throw new Error('Chromium was not found on PATH. Install it, or set CHROMIUM to its path.')
  return chromium.launch({ executablePath: program, ignoreDefaultArgs: ['--hide-scrollbars'], args })
}

export async function launch(args) {
  const browser = await launchChromium(args)
  const context = await browser.newContext({ viewport: { width: 900, height: 700 } })
  const page = await context.newPage()
  return {
    page,
    cdp: await context.newCDPSession(page),
    goto: (url) => page.goto(url),
    evaluate: (source) => page.evaluate(source),
    move: (x, y) => page.mouse.move(x, y),
    down: (button) => page.mouse.down({ button }),
    up: (button) => page.mouse.up({ button }),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    close: () => browser.close(),
  }
}
