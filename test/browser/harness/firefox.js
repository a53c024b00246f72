import puppeteer from 'puppeteer-core'
import { findProgram } from '../../../bench/chromium.js'

export const program = findProgram('firefox-esr', 'firefox')

/** Turns off background work that takes processor time and that no page can observe. */
export const LESS_WORK = {
  'places.history.enabled': false,
  'browser.chrome.site_icons': false,
  'browser.cache.disk.enable': false,
  'browser.newtab.preload': false,
  'browser.translations.enable': false,
  'browser.ml.enable': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'privacy.trackingprotection.enabled': false,
  'privacy.bounceTrackingProtection.mode': 0,
  'toolkit.cosmeticAnimations.enabled': false,
}

export async function launch() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: program,
    extraPrefsFirefox: LESS_WORK,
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
