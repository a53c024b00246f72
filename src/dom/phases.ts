import { queuePostFlushCb } from 'vue'

/** A generator that yields whenever it switches between reading layout and writing styles. */
export type Phases = Iterator<void>

/** Runs one phase of every generator before the next phase of any, so that each phase costs only one layout. */
export function runPhases(...all: Phases[]) {
  while (all.length) all = all.filter((phases) => !phases.next().done)
}

const waiting: Phases[] = []
const runWaiting = () => runPhases(...waiting.splice(0))

/** Queues a generator, to run together with all others that are queued during this Vue update. */
export function queuePhases(phases: Phases) {
  waiting.push(phases)
  queuePostFlushCb(runWaiting)
}
