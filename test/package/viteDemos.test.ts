import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../browser/harness/chromium.js'
import { violations } from '../helpers/axe.js'
import { createProject } from './project.js'

const TOOLS = ['vue', 'vite', '@vitejs/plugin-vue', 'typescript', 'vue-tsc', '@vue/tsconfig@0.9.1']
/** What docs/getting-started.md says that a few demos import. */
const EXTRAS = [
  '@vueuse/core',
  'motion-v',
  '@tanstack/vue-virtual',
  'vee-validate',
  'vue-i18n',
  'vue-router@4',
  'zod',
  'tailwindcss',
  '@tailwindcss/vite',
]

/** One demo for each style sheet that styles a popup, and the action on its first button that opens the popup. */
const POPUPS = {
  'menu/Choices': 'click',
  'dialog/Form': 'click',
  'drawer/Keyboard': 'click',
  'select/Basic': 'click',
  'combobox/InputInPopup': 'click',
  'popover/Share': 'click',
  'styling/Tailwind': 'click',
  'navigation-menu/Site': 'click',
  'tooltip/Toolbar': 'hover',
  'toast/Stack': 'click',
}
/** This demo's sizes are in `rem`, so they are meant to follow the font size of Vite's app template. */
const IN_REM = 'styling/Tailwind'
const POPUP = '.demo-popup, .demo-tooltip, [role=menu]'

/** A new app that has a copy of every demo from the installed package, and shows them all on one page. */
async function openDemosApp() {
  const { folder, addTarball, exec } = await createProject('npm', { fixture: 'demos-app' })
  await addTarball([...TOOLS, ...EXTRAS])
  const demos = join(folder, 'src/demos')
  cpSync(join(folder, 'node_modules/plinth-vue/playground/demos'), demos, { recursive: true })
  await exec('vue-tsc', '--noEmit')
  await exec('vite', 'build')

  const server = await preview({ root: folder, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ reducedMotion: 'reduce' })
  const problems = []
  page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  await page.goto(server.resolvedUrls.local[0])
  const count = readdirSync(demos, { recursive: true }).filter((file) => /\/.*\.vue$/.test(file)).length
  return { page, problems, count }
}

/** The computed styles of each visible element that matches the selector or is inside a match. */
function looksOf(selector) {
  const text = ['color', 'font-size', 'font-weight', 'line-height', 'letter-spacing', 'text-align']
  const box = ['background-color', 'box-shadow', 'padding', 'accent-color']
  return [...document.querySelectorAll(`:is(${selector}), :is(${selector}) *`)]
    .filter((element) => element.checkVisibility() && element.offsetHeight > 1)
    .map((element) => {
      const style = getComputedStyle(element)
      const hasText = element.innerText || element.matches('input, textarea, select')
      const values = [...(hasText ? text : []), ...box].map((name) => style.getPropertyValue(name))
      return `${element.closest('[data-demo]')?.dataset.demo ?? ''} ${element.localName}.${element.className}: ${values.join('; ')}`
    })
}

/** The computed styles that change when a style sheet is turned off. */
async function changesWithout(page, sheet, selector) {
  const looks = []
  for (const media of ['not all', 'all']) {
    await page.locator(sheet).evaluate((link, media) => (link.sheet.media.mediaText = media), media)
    await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()))
    looks.push(await page.evaluate(looksOf, selector))
  }
  expect(looks[1].length, selector).toBeGreaterThan(0)
  return [
    ...new Set(
      looks[1].flatMap((look, index) => (look === looks[0][index] ? [] : `${look} <> ${looks[0][index]}`)),
    ),
  ]
}

async function expectLegible(page, selector, name) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme })
    expect.soft(await violations(page, selector, ['color-contrast']), `${name}, ${colorScheme}`).toEqual([])
  }
}

const expectUnchangedByTemplate = async (page, selector, name) =>
  expect.soft(await changesWithout(page, '#template', selector), name).toEqual([])

test("copied into a new Vite app, every demo builds, is legible in light and dark, and keeps apart from the app's styles", async () => {
  const { page, problems, count } = await openDemosApp()
  const stages = page.locator('[data-demo]')
  expect(count).toBeGreaterThan(100)
  await expect.poll(() => stages.count(), { timeout: 30_000 }).toBe(count)

  for (const [colorScheme, background] of [
    ['dark', 'rgb(21, 28, 30)'],
    ['light', 'rgb(245, 247, 246)'],
  ]) {
    await page.emulateMedia({ colorScheme })
    expect(await stages.first().evaluate((stage) => getComputedStyle(stage).backgroundColor)).toBe(background)
    expect(await changesWithout(page, 'link[rel=stylesheet]:not(#template)', '#own')).toEqual([])
  }
  await expectLegible(page, '[data-demo]', 'closed')
  await expectUnchangedByTemplate(page, `[data-demo]:not([data-demo*='${IN_REM}'])`, 'closed')

  for (const [name, act] of Object.entries(POPUPS)) {
    // Each run of axe walks the whole page, so the page now holds one demo.
    await page.goto(new URL(`?${name}`, page.url()).href)
    await stages.locator('button').first()[act]()
    await page.locator(POPUP).last().waitFor()
    // The pointer keeps a toast from timing out.
    if (name.startsWith('toast')) await page.locator(POPUP).hover()
    await expectLegible(page, POPUP, name)
    if (name !== IN_REM) await expectUnchangedByTemplate(page, POPUP, name)
  }
  expect(problems).toEqual([])
})
