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
  /** The value that was validated. */
  value?: unknown
}

const UNCHECKED: Result = { validity: /* @__PURE__ */ toValidity(null), errors: [] }

export const toMessages = (verdict: unknown) =>
  [verdict].flat().filter((message): message is string => !!message && typeof message === 'string')

const isPromise = (given: unknown): given is PromiseLike<Verdict> => !!(given as PromiseLike<Verdict>)?.then

/** Validates a field, first by the browser's constraints and then by the app's `validate`, and holds the result. */
export class Validation {
  private readonly current = shallowRef(UNCHECKED)
  private readonly instance = getCurrentInstance()
  /** The promise of the latest asynchronous `validate`. The results of older ones are ignored. */
  private pending?: unknown
  /** The input on which `setCustomValidity` was called with the error from `validate`. */
  private inputWithError?: NativeInput
  private readonly isSilent = shallowRef(false)
  /** Whether `validate` returned a promise the last time. */
  private isAsync = false
  /** Whether another field has changed since this result was found. `validate` may depend on that field. */
  private isOutdated = false

  /** The result to show to the user. */
  get result() {
    const result = this.current.value
    return this.isSilent.value && result.errors.length ? UNCHECKED : result
  }

  /** Hides errors while true. It is set when the app or the browser, not the user, caused the change. */
  set silent(isSilent: boolean) {
    this.isSilent.value = isSilent
  }

  get silent() {
    return this.isSilent.value
  }

  /** Whether `validate` returned an error synchronously, which means that running it again is cheap. */
  get hasSyncError() {
    return this.current.value.validity.customError && !this.isAsync
  }

  /**
   * With `mayBeMissing`, an empty required field gets no error. That is for a field that the user only tabbed through.
   */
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
      this.inputWithError = errors.length ? inputs.find(({ willValidate }) => willValidate) : undefined
      this.inputWithError?.setCustomValidity(errors.join('\n'))
      this.settle(checked, errors, { customError: errors.length > 0 })
    }

    const verdict = check()
    this.isAsync = isPromise(verdict)
    if (!isPromise(verdict)) return finish(verdict)
    // The browser's constraints are now met, so their error is cleared without waiting for `validate`.
    if (!this.current.value.validity.customError) this.current.value = UNCHECKED
    const answer = (this.pending = Promise.resolve(verdict))
    const wait = () => answer.then((late) => this.pending === answer && finish(late))
    callWithAsyncErrorHandling(wait, this.instance, ErrorCodes.COMPONENT_EVENT_HANDLER)
  }

  /**
   * Clears an error about earlier values. Such an error stays visible while an asynchronous `validate` runs, but it
   * must not block a submission.
   */
  forgetUnlessOf(value: unknown) {
    if (this.pending && (this.isOutdated || !isSameValue(value, this.current.value.value)))
      this.current.value = UNCHECKED
  }

  outdate() {
    this.isOutdated = true
  }

  /** Call when the value has changed. It discards the pending result and the input's custom validity. */
  abandon() {
    this.inputWithError?.setCustomValidity('')
    this.inputWithError = this.pending = undefined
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
