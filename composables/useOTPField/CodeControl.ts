import { shallowRef, watch, watchEffect } from 'vue'
import { Registry } from '../../src/collection/Registry.js'
import { findConfig } from '../../src/config/findConfig.js'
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

/** Autofill has no `inputType`, and enters only the code. A user, in contrast, may paste a whole message. */
const isAutofill = ({ event }: Cause) => event?.type === 'input' && !(event as InputEvent).inputType

/** An OTP field's state. The code's characters fill the slots from the first one, without gaps. */
export class CodeControl extends ValueControl<string, OTPFieldOptions> {
  readonly config = findConfig()
  readonly slots = new Registry<number>()
  readonly focusedIndex = shallowRef<number>()
  /** The slot by which focus entered, for as long as focus stays in the field. */
  readonly entryIndex = shallowRef<number>()
  private changes = 0

  constructor(options: OTPFieldOptions, emit: Emit, around: Surroundings) {
    super(options, emit, around)
    // Also move focus when the value changes outside a keystroke: the app may clear the code, or accept a character
    // late.
    watch(
      () => this.lastFocusableIn(this.value),
      (lastFocusable, before) => {
        const focused = this.focusedIndex.value
        if (focused === before || (focused ?? 0) > lastFocusable) this.moveFocus(lastFocusable)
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

  /** The last slot that can take focus: the first empty slot, or the final slot if the code is complete. */
  get lastFocusable() {
    return this.lastFocusableIn(this.latest)
  }

  /**
   * True before hydration, when no script joins the slots together. The first slot then accepts a whole code, and is
   * submitted.
   */
  get isSentByFirstSlot() {
    return this.isStatic && !!this.name && !this.filled
  }

  /** Props for the input that submits the code. The pattern makes an incomplete code invalid. */
  get senderProps(): Props {
    return { name: this.name, pattern: `.{${this.length}}`, required: this.required }
  }

  override get attributes(): Props {
    return { ...super.attributes, 'data-complete': flag(this.complete), 'data-filled': flag(this.filled) }
  }

  inputOf(index: number) {
    return toInput(this.slots.elementOf(index))
  }

  override focus(index = this.lastFocusable) {
    const input = this.inputOf(clamp(index, 0, this.lastFocusable))
    input?.focus()
    input?.select()
  }

  /**
   * Writes text into the slots from `index` on, replacing their characters. A whole code always starts at the first
   * slot.
   */
  async enter(index: number, text: string, cause: Cause) {
    const { length, options, latest: before } = this
    const entered = normalizeCode(isAutofill(cause) ? text : findCode(text, length, options), options)
    if (entered.length < [...text.replace(/\s/g, '')].length) this.emit('valueInvalid', text, cause)

    const isWhole = entered.length >= length
    const isAtEnd = index >= this.lastFocusable
    const startIn = (code: string) => (isWhole ? 0 : isAtEnd ? this.lastFocusableIn(code) : index)
    const write = (code: string) => {
      const characters = [...code]
      characters.splice(startIn(code), entered.length, ...entered)
      return this.accept(characters.join(''))
    }

    const value = write(before)
    const answer = this.set(value, cause, write) && this.answered()
    const count = this.changes
    await this.restore()
    // A password manager fills all slots in one tick. Only the last of those changes continues from here.
    if (count !== this.changes) return
    const isShown = this.value === value || this.value !== before
    this.moveFocus(entered.length && isShown ? startIn(before) + entered.length : index)

    const isTaken = answer ? await answer : isShown
    if (isTaken && count === this.changes && (isWhole || [...before].length < length)) this.finish(cause)
  }

  /** Removes characters. The characters after them move back to close the gap. */
  async remove(index: number, count: number, focusIndex: number, cause: Cause) {
    const before = this.latest
    const value = [...before].filter((_, at) => at < index || at >= index + count).join('')
    this.set(value, cause, textEdit(before, value))
    // If the app updates the value late, Backspace in an empty code may be meant for a character that is not shown yet.
    if (index < 0) this.state.amend(backspaceEdit(0))
    await this.restore()
    this.moveFocus(value === before || this.value !== before ? focusIndex : index)
  }

  /** Requests a change, unless the code is the same. Returns true if the change was requested and not cancelled. */
  set(value: string, cause: Cause, redo?: Redo<string>) {
    this.changes++
    return value !== this.latest && this.change(value, cause, { redo })
  }

  private finish(cause: Cause) {
    // A code that the browser restores after Back was already submitted, so it must not be submitted again.
    const isRestored = !cause.event && !hasFocusWithin(this.element)
    if (!this.complete || isRestored) return
    this.emit('valueComplete', this.value, cause)
    if (this.options.autoSubmit) requestSubmit(this.inputs[0]?.form)
  }

  private lastFocusableIn(code: string) {
    return Math.min([...code].length, this.length - 1)
  }

  private moveFocus(index: number) {
    if (hasFocusWithin(this.element)) this.focus(index)
  }
}
