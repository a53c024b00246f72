import { shallowRef, watchEffect } from 'vue'
import { Registry } from '../../src/collection/Registry.js'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { toInput } from '../../src/form/FormControl.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import { clamp, finiteOr } from '../../src/number/steps.js'
import { flag } from '../../src/props/flag.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import { normalizeCode } from './normalizeCode.js'
import type { OTPFieldOptions } from './useOTPField.types.js'

/** A code whose characters fill its slots from the first, with no gap. */
export class CodeControl extends ValueControl<string, OTPFieldOptions> {
  readonly slots = new Registry<number>()
  readonly focusedIndex = shallowRef<number>()
  private changes = 0

  constructor(options: OTPFieldOptions, emit: Emit, around: Surroundings) {
    super(options, emit, around)
    if (process.env.NODE_ENV !== 'production') {
      watchEffect(() => {
        if (options.length !== this.length)
          warn(`<OTPFieldRoot>: \`length\` is ${options.length}. Give it the number of inputs, at least 1.`)
      })
    }
  }

  protected accept(given: unknown) {
    return normalizeCode(String(given ?? ''), this.options)
      .slice(0, this.length)
      .join('')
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
    return Math.min([...this.latest].length, this.length - 1)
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
    const { length, options } = this
    const entered = normalizeCode(text, options)
    if (entered.length < [...text.replace(/\s/g, '')].length) this.emit('valueInvalid', text, cause)

    const before = [...this.latest]
    const isWhole = entered.length >= length
    const start = isWhole ? 0 : Math.min(index, before.length)
    const value = this.accept(
      [...before.slice(0, start), ...entered, ...before.slice(start + entered.length)].join(''),
    )
    const isTaken = await this.set(value, cause)
    if (!entered.length || !isTaken) return this.moveFocus(index)

    this.moveFocus(start + entered.length)
    if (!this.complete || !(isWhole || before.length < length)) return
    this.emit('valueComplete', value, cause)
    if (options.autoSubmit) this.inputs[0]?.form?.requestSubmit()
  }

  /** Takes characters out, and those after them move up. */
  async remove(index: number, count: number, focusIndex: number, cause: Cause) {
    const kept = [...this.latest].filter((_, at) => at < index || at >= index + count)
    this.moveFocus((await this.set(kept.join(''), cause)) ? focusIndex : index)
  }

  /** Tells whether the owner has taken it, in some form. */
  private async set(value: string, cause: Cause) {
    const before = this.value
    const count = ++this.changes
    await (value === before ? this.restore() : this.change(value, cause))
    // A password manager fills all slots at once, and only its last change counts.
    return count === this.changes && (this.value === value || this.value !== before)
  }

  private moveFocus(index: number) {
    if (hasFocusWithin(this.element)) this.focus(index)
  }
}
