import { effectScope, nextTick, onScopeDispose, watch, type EffectScope } from 'vue'
import { isSameValue, snapshot } from '../sameValue.js'
import { Timer } from '../Timer.js'

/**
 * After this many milliseconds without an answer, a change counts as refused. A debounce or a server may take seconds.
 */
const ANSWER_TIMEOUT = 5000
/** Until an owner has answered once, a different value counts as its answer only within this many milliseconds. */
const FIRST_REWRITE_DELAY = 250
/** A change looks refused once a slow owner has taken this many times as long as for its last answer. */
const DELAY_TOLERANCE = 1.5
/**
 * The longest pause, in milliseconds, between two choices that an owner may debounce together. After a longer pause,
 * the app may have asked for confirmation of the first choice, and the user may have declined.
 */
const CHOICE_PAUSE = 1000

/** Repeats an edit on another base value. It is typed as a method, so that any control fits `FormControl<unknown>`. */
export type Redo<Value> = { redo(base: Value): Value }['redo']

/** A change that is requested from the owner. */
export interface Change<Value> {
  value: Value
  /** Without `redo`, the change replaces the whole value. */
  redo?: Redo<Value>
  /** Requests a value from the owner. Returns false if a listener cancelled the request. */
  ask(value: Value): boolean
  /** Called when the owner has accepted the change, perhaps in a modified form, or has refused it. */
  onAnswer?(isTaken: boolean): void
}

/** The value that the changes apply to. */
interface Source<Value> {
  /** Whether the user types the value. If not, each change is a choice, such as a picked option. */
  readonly isTyped?: boolean
  getOwnerValue(): Value
  /** Whether the owner's value is the requested one in another form, such as a copy. */
  isEcho(asked: Value, given: Value): boolean
  /** Called when `expected` may have changed. */
  onUpdate: () => void
}

interface Entry<Value> extends Change<Value> {
  askedAt: number
  /** True once the tick in which the change was requested has ended. */
  isOverdue?: boolean
  /** True if this change was not based on the previous one, because that looked refused at the time. */
  skipsPrevious?: boolean
}

/**
 * The changes that the owner of a value has not answered yet, oldest first.
 *
 * At first, an owner that refuses a change looks the same as a slow one: the value does not change. So a change "looks
 * refused" once the owner has taken longer than for its last answer, and the next edit starts from the owner's value.
 * If the answer still arrives, the edits made since then are redone in order, each on the result of the previous one.
 */
export class PendingChanges<Value> {
  /** How many milliseconds the owner's last answer took, or `prompt` if it came within the tick. */
  private delay?: number | 'prompt'
  private entries: Entry<Value>[] = []
  private watcher?: EffectScope
  /** Runs until a slow owner's answer is due. */
  private readonly answerDue = new Timer()
  private readonly timeout = new Timer()

  constructor(
    private readonly source: Source<Value>,
    private readonly scope?: EffectScope,
  ) {}

  /** Whether an owner that is known to be slow is still within its usual delay. */
  get isAnswerOnItsWay() {
    return this.answerDue.pending
  }

  /** The latest change, unless it looks refused. */
  get expected(): Change<Value> | undefined {
    const last = this.entries.at(-1)
    return last?.isOverdue && !this.isAnswerOnItsWay ? undefined : last
  }

  /** The latest change, if the owner may still accept it. */
  get unanswered(): Change<Value> | undefined {
    return this.delay === 'prompt' ? this.expected : this.entries.at(-1)
  }

  /** True if the owner usually answers within a tick, but has not answered the latest change. */
  get isRefused() {
    return this.entries.length > 0 && !this.unanswered
  }

  /** Requests a change. Returns false if a listener cancelled it. The owner may answer before this returns. */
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

  /**
   * Records an edit that changed nothing because the latest change looks refused. The edit is made if the owner accepts
   * that change after all.
   */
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

  /**
   * Whether a value that was not requested may be a modified answer. An empty value more likely means that the app
   * cleared its form.
   */
  private mayBeRewrite(value: Value) {
    if (this.delay !== undefined) return this.isAnswerOnItsWay
    return (value ?? '') !== '' && Date.now() - this.entries.at(-1)!.askedAt <= FIRST_REWRITE_DELAY
  }

  private handleLateAnswer(answered: number) {
    const { entries } = this
    const delay = (this.delay = Date.now() - entries[answered]!.askedAt)
    // An owner that debounces answers only the last of several quick changes. Any other change that it skips was
    // refused.
    const mayDebounce = isSameValue(entries.at(-1)!.value, entries[answered]!.value)
    const longestPause = this.source.isTyped ? delay : Math.min(delay, CHOICE_PAUSE)
    const isInRun = (index: number) =>
      index > 0 && entries[index]!.askedAt - entries[index - 1]!.askedAt <= longestPause
    let firstTaken = answered
    while (mayDebounce && isInRun(firstTaken)) firstTaken--

    this.redoAfter(firstTaken)
    this.settle(answered + 1, (_, index) => index >= firstTaken)
  }

  /**
   * Rebases each edit after `start` on the previous one, and requests them again, from the first that skipped its
   * previous edit.
   */
  private redoAfter(start: number) {
    const first = this.entries.findIndex((entry, index) => index > start && entry.skipsPrevious && entry.redo)
    if (first < 0) return
    let base = this.entries[first - 1]!.value
    for (const entry of this.entries.slice(first)) {
      const value = (base = entry.redo ? entry.redo(base) : entry.value)
      entry.skipsPrevious = false
      this.entries.push({ ...entry, value, askedAt: Date.now() })
      // The old entry stays, so that a late answer to it is not mistaken for the app's own change.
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

  /** The owner is watched only while changes are pending, because a page may have thousands of controls. */
  private update() {
    const { entries, delay } = this
    this.answerDue.clear()
    if (entries.length) {
      if (typeof delay === 'number') this.answerDue.start(delay * DELAY_TOLERANCE, this.source.onUpdate)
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
        this.answerDue.clear()
      })
    })
    return watcher
  }
}
