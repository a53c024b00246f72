import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'

export const PROGRAMS = ['orca', 'speech-dispatcher', 'Xvfb', 'dbus-daemon', 'openbox', 'xdotool']

/** ALSA's null device needs no sound card, and keeps the tests quiet on a machine that has one. */
const SPEECH_SETTINGS = `
AudioOutputMethod "alsa"
AudioALSADevice "null"
AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"
DefaultModule espeak-ng
`

const START_TIMEOUT = 60_000

function makeHome() {
  const home = mkdtempSync(join(tmpdir(), 'plinth-spoken-'))
  const folder = (path) => (mkdirSync(join(home, path), { recursive: true, mode: 0o700 }), join(home, path))
  writeFileSync(join(folder('.config/speech-dispatcher'), 'speechd.conf'), SPEECH_SETTINGS)
  copyFileSync(
    new URL('orca-customizations.py', import.meta.url),
    join(folder('.local/share/orca'), 'orca-customizations.py'),
  )
  return { home, runtime: folder('run') }
}

/**
 * Starts a desktop that nobody sees, with Orca on it. It shares no display, bus or setting with the user's own desktop.
 * Returns the environment for programs that join it, and the path of Orca's log.
 */
export async function startDesktop() {
  const { home, runtime } = makeHome()
  const log = join(home, 'orca.log')
  const env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: home,
    XDG_RUNTIME_DIR: runtime,
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ORCA_LOG: log,
  }
  const children = []

  function start(program, ...args) {
    // Each program leads a process group, so that `stop` also ends the programs that it starts, and no others.
    const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
    child.output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (child.output += text))
    children.push(child)
    return child
  }

  const isRunning = (child) => child.exitCode === null && child.signalCode === null

  async function until(child, isReady) {
    const deadline = Date.now() + START_TIMEOUT
    while (!isReady()) {
      if (!isRunning(child) || Date.now() > deadline)
        throw new Error(`${child.spawnfile} did not start.\n${child.output}`)
      await sleep(20)
    }
  }

  async function firstLineOf(child) {
    let line
    createInterface(child.stdout).once('line', (text) => (line = text))
    await until(child, () => line)
    return line
  }

  function signal(child, name) {
    if (isRunning(child)) process.kill(-child.pid, name)
  }

  // Ctrl+C does not reach other process groups.
  const stopAtOnce = () => children.forEach((child) => signal(child, 'SIGKILL'))
  process.once('exit', stopAtOnce)

  async function stop() {
    for (const child of children.toReversed().filter(isRunning)) {
      // Only Xvfb has files outside the temporary folder to remove. The others can take seconds to end by themselves.
      signal(child, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL')
      await once(child, 'exit')
    }
    process.off('exit', stopAtOnce)
    rmSync(home, { recursive: true, maxRetries: 5 })
  }

  try {
    env.DISPLAY = `:${await firstLineOf(start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1280x900x24'))}`
    env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(
      start('dbus-daemon', '--session', '--nofork', '--print-address', `--address=unix:dir=${runtime}`),
    )
    start('openbox')
    const speech = start('speech-dispatcher', '--run-single', '--timeout', '0')
    await until(speech, () => existsSync(join(runtime, 'speech-dispatcher/speechd.sock')))
    // Orca refuses to start while the user has another Orca. `--replace` would end that one, so it is never passed.
    const orca = start('orca')
    await until(orca, () => existsSync(log) && readFileSync(log, 'utf8').includes('ORCA: Starting registry'))
  } catch (error) {
    await stop()
    throw error
  }
  return { env, log, stop }
}
