import puppeteer from 'puppeteer-core'
import { findProgram } from '../../../bench/chromium.js'

export const program = findProgram('firefox-esr', 'firefox')

export async function launch() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: program,
    defaultViewport: { width: 900, height: 700 },
  })
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url),
    goBack: () => page.goBack(),
    evaluate: (source) => page.evaluate(source),
    move: (x, y) => page.mouse.move(x, y),
    down: (button) => page.mouse.down({ button }),
    up: (button) => page.mouse.up({ button }),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    close: () => browser.close(),
  }
}
