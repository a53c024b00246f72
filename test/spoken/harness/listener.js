// The steps of a user who presses keys and listens to Orca.
import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, inject } from 'vitest'
import { BROWSERS, openWindow } from './browsers.js'
import { anywhere, compare, maybe } from './compare.js'
import { OrcaLog } from './OrcaLog.js'
import { skipFor } from './skipFor.js'

export { anywhere, maybe }

const engine = inject('engine')
const desktop = inject('desktop')

/** Phrases that Orca says in only one of the browsers. */
export const inChromium = (...phrases) => (engine === 'chromium' ? phrases : [])
export const inFirefox = (...phrases) => (engine === 'firefox' ? phrases : [])

/** Orca has finished when it has done nothing for this long. An announcement takes two steps of 100 ms. */
const QUIET = 220
/** How long to wait for a phrase. */
const PATIENCE = 5000

/** A point of the screen where the page is empty. */
const CORNER = ['1270', '890']

const X_KEYS = { Enter: 'Return', Space: 'space', Backspace: 'BackSpace' }

let page
let log
let hasWarned = false

const xdotool = (...args) => execFileSync('xdotool', args, { env: desktop.env })
const speech = () => log.utterances.flatMap(({ text, isCut }) => (isCut ? [] : text)).join(' ')

export const run = (script) => page.evaluate(script)

async function waitUntil(isDone, patience = PATIENCE) {
  const deadline = Date.now() + patience
  for (log.update(); !isDone() && Date.now() < deadline; log.update()) await sleep(10)
  return isDone()
}

async function waitForQuiet() {
  const since = (await run('afterPauses()')) ? Date.now() : 0
  await waitUntil(() => Date.now() - Math.max(since, log.lastActivity) > QUIET)
}

/** Waits until Orca has followed focus to the button that reads `text`, and has finished speaking. */
async function waitForFocusOn(text) {
  if (!(await waitUntil(() => log.text.includes(`to [push button | ${text}]`))))
    throw new Error(`Orca did not follow focus to ${text}. It said: ${speech()}`)
  await waitForQuiet()
}

/** Keys go through X, because Orca does not see the keys that a browser's driver sends. */
async function sendKey(key) {
  log.clear()
  xdotool(
    'key',
    key.replace(/\w+$/, (name) => X_KEYS[name] ?? name),
  )
  if (!(await waitUntil(() => log.text.includes('KEY_RELEASED')))) throw new Error(`Orca did not see ${key}.`)
}

/** Does `act`, and returns how Orca's speech differs from `phrases`. */
async function listenTo(act, phrases) {
  await act()
  await waitUntil(() => !compare(speech(), phrases).missing.length)
  await waitForQuiet()
  return compare(speech(), phrases)
}

const step = (name, act) => ({
  /** Expects these phrases, each once and in this order, and nothing else. */
  async toHear(...phrases) {
    const difference = await listenTo(act, phrases)
    const transcript = log.utterances.map(({ text, isCut }) => (isCut ? `(cut short: ${text})` : text))
    if (process.env.TRANSCRIPT) console.log(`${name}: ${transcript.join(' | ')}`)
    expect(difference, `After ${name}, Orca said: ${transcript.join(' | ')}\n`).toEqual({
      missing: [],
      extra: '',
    })
  },
  toHearNothing() {
    return this.toHear()
  },
})

export const press = (key) => step(key, () => sendKey(key))

/** Clicks the button that reads `text`, with X's pointer. The pointer stays there until the next subject. */
export const click = (text) =>
  step(`a click on ${text}`, async () => {
    const { x, y } = await run(`centreOf(${JSON.stringify(text)})`)
    log.clear()
    xdotool('mousemove', `${x}`, `${y}`, 'mousedown', '1')
    // The press focuses the button. What Orca says of that would race what the click does.
    await waitForFocusOn(text)
    log.clear()
    xdotool('mouseup', '1')
  })

/** A change that the app makes by itself. `script` runs in the page, where `state` is the subject's state. */
export const change = (script) => step(script, () => (log.clear(), run(script)))

/** Presses keys that only lead to the point of a test. */
export async function pressAll(...keys) {
  for (const key of keys) await listenTo(() => sendKey(key), [])
}

/** Makes Orca pass the arrow keys to the page. It does that by itself for most roles, but not for radios. */
export const enterFocusMode = () => pressAll('Insert+a')

/**
 * Shows a subject after a button named Start, which has focus. The subject is the first `example` on a family's page of
 * the manual, a `demo`, the `tracker` app, or a `template` with its `state`.
 */
export async function show(subject) {
  xdotool('mousemove', ...CORNER)
  await run(`show(${JSON.stringify(subject)})`)
  log.lastActivity = Date.now()
  await waitForQuiet()
  await sendKey('Tab')
  await waitForFocusOn('Start')
}

/** Opens this worker's browser, unless it is open. Returns false if the tests cannot run here. */
export async function openBrowser() {
  if (page || !desktop) return !!page
  if (!BROWSERS[engine].executablePath) {
    if (!hasWarned) skipFor(engine)
    return !(hasWarned = true)
  }
  log ??= new OrcaLog(desktop.log)
  log.clear()
  page = await openWindow(engine, desktop.env, desktop.url)
  await waitUntil(() => log.text.includes('Finished loading Plinth'), 30_000)
  await waitForQuiet()
  // Focus starts in the address bar. A click on an empty corner moves it to the page.
  xdotool('mousemove', ...CORNER, 'click', '1')
  await page.waitForFunction('document.hasFocus()')
  return true
}

export async function closeBrowser() {
  const closing = page
  page = undefined
  await closing?.browser().close()
}
