import { shallowRef, watch, watchEffect } from 'vue'
import { Registry } from '../../src/collection/Registry.js'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { toInput } from '../../src/form/FormControl.js'
import { requestSubmit } from '../../src/form/nativeForm.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { backspaceEdit, textEdit } from '../../src/form/textEdit.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import { clamp, finiteOr } from '../../src/number/steps.js'
import { flag } from '../../src/props/flag.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import type { Redo } from '../../src/reactivity/PendingChanges.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import { findCode } from './findCode.js'
import { normalizeCode } from './normalizeCode.js'
import type { OTPFieldOptions } from './useOTPField.types.js'

/** A browser or a password manager fills in the code alone, with no `inputType`. A user may paste a whole message. */
const isAutofill = ({ event }: Cause) => event?.type === 'input' && !(event as InputEvent).inputType

/** A code whose characters fill its slots from the first, with no gap. */
export class CodeControl extends ValueControl<string, OTPFieldOptions> {
  readonly slots = new Registry<number>()
  readonly focusedIndex = shallowRef<number>()
  private changes = 0

  constructor(options: OTPFieldOptions, emit: Emit, around: Surroundings) {
    super(options, emit, around)
    // The app may clear the code, and a late owner fills a slot after the key's own move of focus.
    watch(
      () => this.frontierOf(this.value),
      (frontier, before) => {
        const focused = this.focusedIndex.value
        if (focused === before || (focused ?? 0) > frontier) this.moveFocus(frontier)
      },
      { flush: 'post' },
    )
    if (process.env.NODE_ENV !== 'production') {
      watchEffect(() => {
        if (options.length !== this.length)
          warn(`<OTPFieldRoot>: \`length\` is ${options.length}. Give it the number of inputs, at least 1.`)
      })
    }
  }

  accept(given: unknown) {
    return normalizeCode(String(given ?? ''), this.options)
      .slice(0, this.length)
      .join('')
  }

  override get isTyped() {
    return true
  }

  get length() {
    return Math.max(Math.floor(finiteOr(this.options.length, 1)), 1)
  }

  get characters() {
    return [...this.value]
  }

  get complete() {
    return this.characters.length === this.length
  }

  /** The last slot that can take focus: the first empty one, if there is one. */
  get frontier() {
    return this.frontierOf(this.latest)
  }

  /** Before hydration nothing joins the slots. So the first takes the whole of a new code, and sends it itself. */
  get isSentByFirstSlot() {
    return this.isStatic && !!this.name && !this.filled
  }

  /** What the input that sends the code has. A part of a code is invalid. */
  get senderProps(): Props {
    return { name: this.name, pattern: `.{${this.length}}`, required: this.required }
  }

  override get attributes(): Props {
    return { ...super.attributes, 'data-complete': flag(this.complete), 'data-filled': flag(this.filled) }
  }

  inputOf(index: number) {
    return toInput(this.slots.elementOf(index))
  }

  override focus(index = this.frontier) {
    const input = this.inputOf(clamp(index, 0, this.frontier))
    input?.focus()
    input?.select()
  }

  /** Writes text from a slot on, over what is there. A whole code starts at the first, wherever it is entered. */
  async enter(index: number, text: string, cause: Cause) {
    const { length, options, latest: before } = this
    const entered = normalizeCode(isAutofill(cause) ? text : findCode(text, length, options), options)
    if (entered.length < [...text.replace(/\s/g, '')].length) this.emit('valueInvalid', text, cause)

    const isWhole = entered.length >= length
    const isAtFrontier = index >= this.frontier
    const startIn = (code: string) => (isWhole ? 0 : isAtFrontier ? this.frontierOf(code) : index)
    const write = (code: string) => {
      const characters = [...code]
      characters.splice(startIn(code), entered.length, ...entered)
      return this.accept(characters.join(''))
    }

    const value = write(before)
    const answer = this.set(value, cause, write) && this.answered()
    const count = this.changes
    await this.restore()
    // A password manager fills all slots at once, and only its last change counts.
    if (count !== this.changes) return
    const isShown = this.value === value || this.value !== before
    this.moveFocus(entered.length && isShown ? startIn(before) + entered.length : index)

    const isTaken = answer ? await answer : isShown
    if (isTaken && count === this.changes && (isWhole || [...before].length < length)) this.finish(cause)
  }

  /** Takes characters out, and those after them move up. */
  async remove(index: number, count: number, focusIndex: number, cause: Cause) {
    const before = this.latest
    const value = [...before].filter((_, at) => at < index || at >= index + count).join('')
    this.set(value, cause, textEdit(before, value))
    // Backspace in an empty code may be meant for a character that a late owner has yet to show.
    if (index < 0) this.state.amend(backspaceEdit(0))
    await this.restore()
    this.moveFocus(value === before || this.value !== before ? focusIndex : index)
  }

  /** Asks for a code, unless it has that one. Tells whether its owner was asked. */
  set(value: string, cause: Cause, redo?: Redo<string>) {
    this.changes++
    return value !== this.latest && this.change(value, cause, { redo })
  }

  private finish(cause: Cause) {
    // A code that the browser restores after Back has been sent already.
    const isRestored = !cause.event && !hasFocusWithin(this.element)
    if (!this.complete || isRestored) return
    this.emit('valueComplete', this.value, cause)
    if (this.options.autoSubmit) requestSubmit(this.inputs[0]?.form)
  }

  private frontierOf(code: string) {
    return Math.min([...code].length, this.length - 1)
  }

  private moveFocus(index: number) {
    if (hasFocusWithin(this.element)) this.focus(index)
  }
}
