import puppeteer from 'puppeteer-core'
import { program as chromium } from '../../../bench/chromium.js'
import { LESS_WORK, program as firefox } from '../../browser/harness/firefox.js'

export const BROWSERS = {
  chromium: {
    browser: 'chrome',
    executablePath: chromium,
    args: [
      '--force-renderer-accessibility',
      '--disable-gpu',
      '--disable-component-update',
      '--kiosk',
      // Chromium does not start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    browser: 'firefox',
    executablePath: firefox,
    args: ['--kiosk'],
    // In test mode, Firefox would pretend that its window has focus.
    extraPrefsFirefox: { ...LESS_WORK, 'focusmanager.testmode': false, 'browser.formfill.enable': false },
  },
}

/** Opens `url` in a real window on the desktop whose environment is `env`. */
export async function openWindow(engine, env, url) {
  const browser = await puppeteer.launch({ ...BROWSERS[engine], env, headless: false, defaultViewport: null })
  const [page] = await browser.pages()
  await page.goto(url)
  return page
}
