import { effectScope, nextTick, onScopeDispose, watch, type EffectScope } from 'vue'
import { isSameValue, snapshot } from '../sameValue.js'
import { Timer } from '../Timer.js'

/** Milliseconds of silence after which an owner has refused for good. A debounce or a server may take seconds. */
const ANSWER_TIMEOUT = 5000
/** Milliseconds in which an owner that has never answered may give another value than it was asked for. */
const FIRST_REWRITE_DELAY = 250
/** How many times its last delay a late owner may take, before its silence looks like a refusal. */
const DELAY_TOLERANCE = 1.5
/** The most milliseconds between two choices of one run. After more, the app may have asked the user, who declined. */
const CHOICE_PAUSE = 1000

/** Makes an edit again, to another value. It is typed as a method, so that any control fits `FormControl<unknown>`. */
export type Redo<Value> = { redo(base: Value): Value }['redo']

/** A change that an owner is asked for. */
export interface Change<Value> {
  value: Value
  /** A change that has none replaces whatever was there. */
  redo?: Redo<Value>
  /** Asks the owner for a value, and tells whether that went uncancelled. */
  ask(value: Value): boolean
  /** The owner has taken the change, perhaps rewritten, or has refused it. */
  onAnswer?(isTaken: boolean): void
}

/** The value whose changes these are. */
interface Source<Value> {
  /** Whether the user types it. If not, its changes are choices. */
  readonly isTyped?: boolean
  getOwnerValue(): Value
  /** Whether the owner's value is the one that was asked for in another form, such as a copy. */
  isEcho(asked: Value, given: Value): boolean
  /** The expected change may be another now. */
  onUpdate: () => void
}

interface Entry<Value> extends Change<Value> {
  askedAt: number
  /** True once the tick in which it was asked is over. */
  isOverdue?: boolean
  /** True if it was not built on the change before it, which looked refused at the time. */
  skipsPrevious?: boolean
}

/**
 * The changes that the owner of a value has not answered yet, oldest first.
 *
 * An owner that refuses and an owner that is late are both silent at first. So a change looks refused once the owner has
 * been silent for longer than it took last time, and the user goes on from the owner's value. If the answer comes after
 * all, the edits that were made meanwhile are redone, each on the one before it.
 */
export class PendingChanges<Value> {
  /** How many milliseconds the owner's last answer took, or `prompt` if it came within the tick. */
  private delay?: number | 'prompt'
  private entries: Entry<Value>[] = []
  private watcher?: EffectScope
  /** It runs while a late owner's answer is not due yet. */
  private readonly patience = new Timer()
  private readonly timeout = new Timer()

  constructor(
    private readonly source: Source<Value>,
    private readonly scope?: EffectScope,
  ) {}

  /** Whether an owner that is known to be late is still within its usual time. */
  get isAnswerOnItsWay() {
    return this.patience.pending
  }

  /** The latest change, unless it looks refused. */
  get expected(): Change<Value> | undefined {
    const last = this.entries.at(-1)
    return last?.isOverdue && !this.isAnswerOnItsWay ? undefined : last
  }

  /** The latest change, if the owner may still take it. */
  get unanswered(): Change<Value> | undefined {
    return this.delay === 'prompt' ? this.expected : this.entries.at(-1)
  }

  /** Whether an owner that answers at once has been silent about the latest change. */
  get isRefused() {
    return this.entries.length > 0 && !this.unanswered
  }

  /** Asks for a change, and tells whether that went uncancelled. The owner may answer before this returns. */
  add(change: Change<Value>) {
    const entry: Entry<Value> = { ...change, askedAt: Date.now(), skipsPrevious: !this.expected }
    this.entries.push(entry)
    this.update()
    if (!change.ask(change.value)) {
      this.entries = this.entries.filter((each) => each !== entry)
      this.update()
      return false
    }
    void nextTick(() => (entry.isOverdue = true))
    return true
  }

  /** Notes an edit that found nothing to change, as the latest change looks refused. It is made if that is taken after all. */
  amend(redo: Redo<Value>) {
    if (this.unanswered && !this.expected)
      this.entries.push({ ...this.entries.at(-1)!, redo, skipsPrevious: true })
  }

  private handleOwnerChange(value: Value) {
    const { entries, delay } = this
    const last = entries.at(-1)!
    const exact = entries.findIndex((entry) => isSameValue(entry.value, value))
    const answered = exact >= 0 ? exact : entries.findIndex((entry) => this.source.isEcho(entry.value, value))

    if (!last.isOverdue && !(typeof delay === 'number' && entries[answered]?.isOverdue)) {
      this.delay = 'prompt'
      this.settle(entries.length, ({ isOverdue }) => !isOverdue)
    } else if (answered >= 0) {
      this.handleLateAnswer(answered)
    } else if (this.mayBeRewrite(value)) {
      // The owner has rewritten the oldest change, or a later one if that is due too.
      const isDue = ({ askedAt }: Entry<Value>) => typeof delay === 'number' && Date.now() - askedAt >= delay
      this.settle(Math.max(entries.findLastIndex(isDue) + 1, 1), () => true)
    } else {
      // The app has written a value of its own, after a refusal.
      this.settle(entries.length, () => false)
    }
  }

  /** Whether a value that nobody asked for can be an answer. An empty one is more likely the app clearing its form. */
  private mayBeRewrite(value: Value) {
    if (this.delay !== undefined) return this.isAnswerOnItsWay
    return (value ?? '') !== '' && Date.now() - this.entries.at(-1)!.askedAt <= FIRST_REWRITE_DELAY
  }

  private handleLateAnswer(answered: number) {
    const { entries } = this
    const delay = (this.delay = Date.now() - entries[answered]!.askedAt)
    // An owner that debounces answers only the last of a quick run of changes. Any other that it skips, it has refused.
    const mayDebounce = isSameValue(entries.at(-1)!.value, entries[answered]!.value)
    const longestPause = this.source.isTyped ? delay : Math.min(delay, CHOICE_PAUSE)
    const isInRun = (index: number) =>
      index > 0 && entries[index]!.askedAt - entries[index - 1]!.askedAt <= longestPause
    let firstTaken = answered
    while (mayDebounce && isInRun(firstTaken)) firstTaken--

    this.redoAfter(firstTaken)
    this.settle(answered + 1, (_, index) => index >= firstTaken)
  }

  /** Builds each edit after the one at `start` on the edit before it, and asks again from the first that was not. */
  private redoAfter(start: number) {
    const first = this.entries.findIndex((entry, index) => index > start && entry.skipsPrevious && entry.redo)
    if (first < 0) return
    let base = this.entries[first - 1]!.value
    for (const entry of this.entries.slice(first)) {
      const value = (base = entry.redo ? entry.redo(base) : entry.value)
      entry.skipsPrevious = false
      this.entries.push({ ...entry, value, askedAt: Date.now() })
      // The old entry stays, so that the answer to it is not taken for the app's own write.
      entry.onAnswer = undefined
      // The owner may be rendering now.
      void nextTick(() => entry.ask(value))
    }
  }

  private settle(count: number, isTaken: (entry: Entry<Value>, index: number) => boolean) {
    const settled = this.entries.splice(0, count)
    this.update()
    settled.forEach((entry, index) => entry.onAnswer?.(isTaken(entry, index)))
  }

  /** The owner is watched only while it owes an answer, as a page may hold thousands of controls. */
  private update() {
    const { entries, delay } = this
    this.patience.clear()
    if (entries.length) {
      if (typeof delay === 'number') this.patience.start(delay * DELAY_TOLERANCE, this.source.onUpdate)
      this.timeout.start(ANSWER_TIMEOUT, () => this.settle(Infinity, () => false))
      this.watcher ??= this.watchOwner()
    } else {
      this.watcher = void this.watcher?.stop()
    }
    this.source.onUpdate()
  }

  private watchOwner() {
    const watcher = (this.scope?.active && this.scope.run(() => effectScope())) || effectScope(true)
    watcher.run(() => {
      watch(
        () => snapshot(this.source.getOwnerValue()),
        (value, before) => isSameValue(value, before) || this.handleOwnerChange(value),
        { flush: 'sync' },
      )
      onScopeDispose(() => {
        this.timeout.clear()
        this.patience.clear()
      })
    })
    return watcher
  }
}
