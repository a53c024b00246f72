import { callWithAsyncErrorHandling, ErrorCodes, getCurrentInstance, shallowRef } from 'vue'
import type { NativeInput } from '../../src/form/control.types.js'
import { isSameValue, snapshot } from '../../src/sameValue.js'
import type { FieldValidityState, Verdict } from './useField.types.js'

const FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const

function toValidity(valid: boolean | null, flags?: Partial<ValidityState>) {
  return { ...Object.fromEntries(FLAGS.map((name) => [name, !!flags?.[name]])), valid } as FieldValidityState
}

interface Result {
  validity: FieldValidityState
  errors: readonly string[]
  /** What was checked. */
  value?: unknown
}

const UNCHECKED: Result = { validity: /* @__PURE__ */ toValidity(null), errors: [] }

export const toMessages = (verdict: unknown) =>
  [verdict].flat().filter((message): message is string => !!message && typeof message === 'string')

const isPromise = (given: unknown): given is PromiseLike<Verdict> => !!(given as PromiseLike<Verdict>)?.then

/** The outcome of checking a field: by the browser's rules, and then by the user's. */
export class Validation {
  private readonly current = shallowRef(UNCHECKED)
  private readonly instance = getCurrentInstance()
  /** The check that may still answer. */
  private pending?: unknown
  /** The input that holds the user's error, so that the browser knows of it. */
  private marked?: NativeInput
  private readonly isSilent = shallowRef(false)
  /** Whether the user's check gave a promise the last time. */
  private isSlow = false
  /** Whether another field has changed since the result was found, which the check may compare with. */
  private isOutdated = false

  /** What is shown. */
  get result() {
    const result = this.current.value
    return this.isSilent.value && result.errors.length ? UNCHECKED : result
  }

  /** While silent it shows no error, as the user has not caused one. */
  set silent(isSilent: boolean) {
    this.isSilent.value = isSilent
  }

  get silent() {
    return this.isSilent.value
  }

  /** Whether the user's check has objected at once, and so can be run again at no cost. */
  get hasQuickError() {
    return this.current.value.validity.customError && !this.isSlow
  }

  /** `mayBeMissing` spares a required field that the user has only passed through. */
  run(
    inputs: NativeInput[],
    value: unknown,
    check: () => Verdict | PromiseLike<Verdict>,
    mayBeMissing = false,
  ) {
    this.abandon()
    const invalid = inputs.find(({ willValidate, validity }) => willValidate && !validity.valid)
    if (invalid?.validity.valueMissing && !invalid.validity.badInput && mayBeMissing) return
    if (invalid) return this.settle(value, [invalid.validationMessage], invalid.validity)

    const checked = snapshot(value)
    const finish = (verdict: Verdict) => {
      const errors = toMessages(verdict)
      this.marked = errors.length ? inputs.find(({ willValidate }) => willValidate) : undefined
      this.marked?.setCustomValidity(errors.join('\n'))
      this.settle(checked, errors, { customError: errors.length > 0 })
    }

    const verdict = check()
    this.isSlow = isPromise(verdict)
    if (!isPromise(verdict)) return finish(verdict)
    // What the browser objected to is mended, whatever the answer.
    if (!this.current.value.validity.customError) this.current.value = UNCHECKED
    const answer = (this.pending = Promise.resolve(verdict))
    const wait = () => answer.then((late) => this.pending === answer && finish(late))
    callWithAsyncErrorHandling(wait, this.instance, ErrorCodes.COMPONENT_EVENT_HANDLER)
  }

  /** An error about earlier values shows while a slow check runs, but must not hold a form back. */
  forgetUnlessOf(value: unknown) {
    if (this.pending && (this.isOutdated || !isSameValue(value, this.current.value.value)))
      this.current.value = UNCHECKED
  }

  outdate() {
    this.isOutdated = true
  }

  /** The value has changed, so no answer about the old one counts. */
  abandon() {
    this.marked?.setCustomValidity('')
    this.marked = this.pending = undefined
  }

  clear() {
    this.abandon()
    this.current.value = UNCHECKED
  }

  private settle(value: unknown, errors: string[], flags: Partial<ValidityState>) {
    this.pending = undefined
    this.isOutdated = false
    this.current.value = { value, errors, validity: toValidity(!errors.length, flags) }
  }
}
