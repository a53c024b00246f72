import { getCurrentScope, nextTick, shallowRef, triggerRef, type ShallowRef } from 'vue'
import { isSameValue, resembles, snapshot } from '../sameValue.js'
import type { Props } from '../types.js'
import { Controlled } from './Controlled.js'
import type { Cause, Emit } from './emit.js'
import { PendingChanges, type Redo } from './PendingChanges.js'

/**
 * Who changed a value. The browser is the author of a form reset, of restoring a form after Back, and of input before
 * hydration.
 */
export type Author = 'user' | 'app' | 'browser'

/** What an `EditableValue` needs to know about its widget. */
export interface Editor<Value> {
  /** True if the user types the value. Typed text must stay visible while a slow owner has not answered. */
  readonly isTyped?: boolean
  /** Normalises the owner's value. For example, `'6'` from a route query becomes 6. */
  accept?(given: unknown): Value
  /** Whether two values are equivalent. A store may return copies of the objects that it was given. */
  isCopy?(asked: Value, given: Value): boolean
}

/** A change that the browser makes has either no event or a `reset` event. */
const authorOf = ({ event }: Cause): Author => (event && event.type !== 'reset' ? 'user' : 'browser')

/**
 * A controlled value that the user edits step by step. The owner is the app code that holds the value, and it "answers"
 * a change by passing the new value back. No edit is lost if the owner answers late.
 */
export class EditableValue<Value> extends Controlled<Value> {
  /** Resolves when the owner has answered the latest change: true if it accepted the change. */
  answer?: Promise<boolean>
  private pending?: PendingChanges<Value>
  /**
   * The owner's value after the last change by the user or the browser. `isRecent` is true until that has been
   * rendered.
   */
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

  /** The value to display. */
  override get value(): Value {
    void this.pendingUpdates?.value
    return this.editor.isTyped && this.pending?.isAnswerOnItsWay ? this.latest : super.value
  }

  /** The value that the owner has now, without pending changes. */
  get settled(): Value {
    return super.value
  }

  /** The base for the next edit: the last requested value, unless the owner seems to have refused it. */
  get latest(): Value {
    const { settled } = this
    const expected = this.pending?.expected
    return expected ? expected.value : settled
  }

  /** True if the owner usually answers within a tick, but has not answered the latest change. */
  get isRefused() {
    return !!this.pending?.isRefused
  }

  /**
   * Whether the value passes a test now, and still will if a late answer arrives. If not, the caller must request a
   * change.
   */
  staysAt(isIt: (value: Value) => boolean) {
    const unanswered = this.pending?.unanswered
    return isIt(this.latest) && (!unanswered || isIt(unanswered.value))
  }

  /** Who made the latest change to the value. */
  get author(): Author {
    const { authored, settled } = this
    if (!authored) return 'app'
    // If the app only normalises a change, as in a watcher, the author stays the same.
    const isKept =
      authored.isRecent || isSameValue(authored.value, settled) || resembles(authored.value, settled)
    if (isKept) authored.value = snapshot(settled)
    else this.authored = undefined
    return isKept ? authored.author : 'app'
  }

  override request(value: Value, cause: Cause & Props, redo?: Redo<Value>) {
    const author = authorOf(cause)
    // A model that starts as `undefined` looks uncontrolled, but its owner may still answer.
    const isOwned = this.given !== undefined
    const isChange = !isSameValue(value, this.accept(this.latest))
    let resolve: (isTaken: boolean) => void
    const answer = new Promise<boolean>((onResolve) => (resolve = onResolve))
    const onAnswer = (isTaken: boolean) => {
      if (isTaken) this.recordAuthor(author)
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

  /** Makes an edit only if the owner later accepts the changes that it has not answered yet. */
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

  private recordAuthor(author: Author) {
    this.authored = { value: snapshot(this.settled), author, isRecent: true }
    // The render may not be queued yet.
    queueMicrotask(() => void nextTick(() => this.authored && (this.authored.isRecent = false)))
  }

  private accept(given: unknown) {
    return this.editor.accept ? this.editor.accept(given) : (given as Value)
  }
}
