import { launchChromium } from '../../../bench/chromium.js'

export { launchChromium, program } from '../../../bench/chromium.js'

export async function launch(args) {
  const browser = await launchChromium(args)
  const context = await browser.newContext({ viewport: { width: 900, height: 700 } })
  const page = await context.newPage()
  return {
    page,
    cdp: await context.newCDPSession(page),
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
