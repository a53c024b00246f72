// The page's timers, `Date.now()` and `event.timeStamp`, on a clock that a test can stop and advance.
// Frames, CSS animations, `performance.now()` and the globals of an iframe keep real time.

export const realTimeout = setTimeout.bind(window)
export const clearRealTimeout = clearTimeout.bind(window)
const epoch = Date.now() - performance.now()

const timers = new Map()
let lastId = 0
let stops = 0
let stoppedAt
let lag = 0

const now = () => (stops ? stoppedAt : performance.now() - lag)
const nextTask = () => new Promise((done) => realTimeout(done))
const earliest = () => [...timers.values()].sort((a, b) => a.due - b.due)[0]

function arm(timer) {
  clearRealTimeout(timer.real)
  // A timer with no delay fires in the next task, even while the clock is stopped.
  if (!stops || timer.due <= now()) timer.real = realTimeout(() => fire(timer), Math.ceil(timer.due - now()))
}

function fire(timer) {
  if (timer.period === undefined) cancel(timer.id)
  else arm(Object.assign(timer, { due: now() + timer.period }))
  timer.callback(...timer.args)
}

function schedule(callback, delay, args, period) {
  const timer = { id: ++lastId, due: now() + (delay || 0), callback, args, period }
  timers.set(timer.id, timer)
  arm(timer)
  return timer.id
}

function cancel(id) {
  clearRealTimeout(timers.get(id)?.real)
  timers.delete(id)
}

window.setTimeout = (callback, delay, ...args) => schedule(callback, delay, args)
window.setInterval = (callback, delay, ...args) => schedule(callback, delay, args, delay || 1)
window.clearTimeout = window.clearInterval = cancel

// Vue skips a listener that was added no earlier than the event, so `Date.now()` must grow a little even while
// the clock is stopped.
let date = 0
Date.now = () => (date = Math.max(Math.floor(epoch + now()), stops ? date + 0.001 : date))

// An input event gets its time when it is dispatched, because `timeStamp` may be read much later.
const stamps = new WeakMap()
const stampOf = (event) => stamps.get(event) ?? stamps.set(event, now()).get(event)
const POINTER = ['over', 'enter', 'move', 'down', 'up', 'out', 'leave']
for (const type of [
  ...POINTER.flatMap((name) => [`pointer${name}`, `mouse${name}`]),
  ...['click', 'contextmenu', 'keydown', 'keyup', 'focus', 'blur'],
])
  addEventListener(type, stampOf, true)
Object.defineProperty(Event.prototype, 'timeStamp', {
  get() {
    return stampOf(this)
  },
})

export const clock = {
  now,
  isStopped: () => stops > 0,

  /** Calls can be nested: the clock runs again when each `stop` has had its `start`. */
  stop() {
    stoppedAt = now()
    stops++
    timers.forEach(arm)
  },

  start() {
    if (!stops) throw new Error('The clock is running already.')
    stops--
    lag = performance.now() - stoppedAt
    timers.forEach(arm)
  },

  /**
   * Moves towards the time `end`: to the next timer if the clock is stopped, or else by one frame. Returns
   * whether another step is needed.
   */
  async step(end) {
    if (!stops) return (await new Promise(requestAnimationFrame), now() < end)
    const timer = earliest()
    const isDue = timer?.due <= end
    stoppedAt = Math.max(stoppedAt, isDue ? timer.due : end)
    if (isDue) fire(timer)
    await nextTask()
    return isDue
  },

  /** Jumps ahead, running each timer on the way in a task of its own. */
  async advance(ms) {
    clock.stop()
    try {
      const end = now() + ms
      while (await clock.step(end));
    } finally {
      clock.start()
    }
  },
}
