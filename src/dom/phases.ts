import { queuePostFlushCb } from 'vue'

/** Work that pauses wherever it turns from reading the layout to writing, or back. */
export type Phases = Iterator<void>

/** Takes all through each phase before the next, so that the page is laid out once for all and not once for each. */
export function runPhases(...all: Phases[]) {
  while (all.length) all = all.filter((phases) => !phases.next().done)
}

const waiting: Phases[] = []
const runWaiting = () => runPhases(...waiting.splice(0))

/** The same, along with whatever else asks before this update is over. */
export function queuePhases(phases: Phases) {
  waiting.push(phases)
  queuePostFlushCb(runWaiting)
}
