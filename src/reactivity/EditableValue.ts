import { getCurrentScope, nextTick, shallowRef, triggerRef, type ShallowRef } from 'vue'
import { isSameValue, resembles, snapshot } from '../sameValue.js'
import type { Props } from '../types.js'
import { Controlled } from './Controlled.js'
import type { Cause, Emit } from './emit.js'
import { PendingChanges, type Redo } from './PendingChanges.js'

/** Who changed a value. The browser does by a reset, by restoring a form after Back, and at hydration. */
export type Author = 'user' | 'app' | 'browser'

/** What a widget tells its value about itself. */
export interface Editor<Value> {
  /** True if the user types the value. Typed text must stay in view while a late owner has not answered. */
  readonly isTyped?: boolean
  /** Makes sense of what the owner gives, such as `'6'` from a route query for 6. */
  accept?(given: unknown): Value
  /** Whether two values stand for the same, as a store may hand back copies of objects. */
  isCopy?(asked: Value, given: Value): boolean
}

/** Whatever the browser changes by itself has no event of the user's, or that of a reset. */
const authorOf = ({ event }: Cause): Author => (event && event.type !== 'reset' ? 'user' : 'browser')

/** A controlled value that the user edits step by step. Its owner may answer late, and no edit is lost. */
export class EditableValue<Value> extends Controlled<Value> {
  /** Whether the owner took the latest change that was asked for, once it has answered. */
  answer?: Promise<boolean>
  private pending?: PendingChanges<Value>
  /** The owner's value after the last change that was not the app's. It is recent until that has been rendered. */
  private authored?: { value: Value; author: Author; isRecent?: boolean }
  private readonly scope = getCurrentScope()
  private readonly pendingUpdates?: ShallowRef<unknown>

  constructor(
    options: object,
    name: string,
    emit: Emit,
    initial: Value,
    private readonly editor: Editor<Value> = {},
    changeEvent?: string,
  ) {
    super(options, name, emit, initial, changeEvent)
    if (editor.isTyped) this.pendingUpdates = shallowRef()
  }

  /** What is shown. */
  override get value(): Value {
    void this.pendingUpdates?.value
    return this.editor.isTyped && this.pending?.isAnswerOnItsWay ? this.latest : super.value
  }

  /** The value as its owner has it. */
  get settled(): Value {
    return super.value
  }

  /** What the next edit builds on: the last value asked for, unless that looks refused. */
  get latest(): Value {
    const { settled } = this
    const expected = this.pending?.expected
    return expected ? expected.value : settled
  }

  /** Whether an owner that answers at once has been silent about the latest change. */
  get isRefused() {
    return !!this.pending?.isRefused
  }

  /** Whether the value passes a test, and will also if a late answer comes. If not, it must be asked for. */
  staysAt(isIt: (value: Value) => boolean) {
    const unanswered = this.pending?.unanswered
    return isIt(this.latest) && (!unanswered || isIt(unanswered.value))
  }

  /** Who made the value what it is now. */
  get author(): Author {
    const { authored, settled } = this
    if (!authored) return 'app'
    // An app that tidies a change, as in a watcher, has not made it its own.
    const isKept =
      authored.isRecent || isSameValue(authored.value, settled) || resembles(authored.value, settled)
    if (isKept) authored.value = snapshot(settled)
    else this.authored = undefined
    return isKept ? authored.author : 'app'
  }

  override request(value: Value, cause: Cause & Props, redo?: Redo<Value>) {
    const author = authorOf(cause)
    // An owner whose model starts as `undefined` looks absent, and may still answer.
    const isOwned = this.given !== undefined
    const isChange = !isSameValue(value, this.accept(this.latest))
    let resolve: (isTaken: boolean) => void
    const answer = new Promise<boolean>((onResolve) => (resolve = onResolve))
    const onAnswer = (isTaken: boolean) => {
      if (isTaken) this.credit(author)
      resolve(isTaken)
    }

    this.pending ??= this.createPending()
    const isAllowed = this.pending.add({
      value,
      redo: isOwned && redo ? (base) => this.accept(redo(base)) : undefined,
      ask: (value) => super.request(value, cause),
      onAnswer,
    })
    if (!isAllowed) return false
    this.answer = answer
    this.authored = { ...this.authored, value: snapshot(this.settled), author }
    if (!isOwned) resolve!(isChange)
    return true
  }

  /** Makes an edit only if its owner takes the changes that it has not answered yet. */
  amend(redo: Redo<Value>) {
    if (this.given !== undefined) this.pending?.amend((base) => this.accept(redo(base)))
  }

  private createPending() {
    const source = {
      isTyped: this.editor.isTyped,
      getOwnerValue: () => this.accept(this.given),
      isEcho: (asked: Value, given: Value) => resembles(asked, given) || !!this.editor.isCopy?.(asked, given),
      onUpdate: () => this.pendingUpdates && triggerRef(this.pendingUpdates),
    }
    return new PendingChanges(source, this.scope)
  }

  private credit(author: Author) {
    this.authored = { value: snapshot(this.settled), author, isRecent: true }
    // The render may not be queued yet.
    queueMicrotask(() => void nextTick(() => this.authored && (this.authored.isRecent = false)))
  }

  private accept(given: unknown) {
    return this.editor.accept ? this.editor.accept(given) : (given as Value)
  }
}
