import { callWithAsyncErrorHandling, ErrorCodes, getCurrentInstance, shallowRef } from 'vue'
import type { NativeInput } from '../../src/form/control.types.js'
import { clearCustomError, isInvalidInput, problemOf } from '../../src/form/problems.js'
import { isPromise } from '../../src/isPromise.js'
import { isSameValue, snapshot } from '../../src/sameValue.js'
import { SchemaErrors } from './SchemaErrors.js'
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
  /** The input that did not meet one of the browser's constraints. */
  input?: NativeInput
}

const UNCHECKED: Result = { validity: /* @__PURE__ */ toValidity(null), errors: [] }

export const toMessages = (verdict: unknown) =>
  [verdict].flat().filter((message): message is string => !!message && typeof message === 'string')

/**
 * Validates a field, first by the browser's constraints and then by the app's `validate`, and holds the result. Errors
 * from the form's schema count only if there are no others.
 */
export class Validation {
  readonly schemaErrors = new SchemaErrors()
  private readonly current = shallowRef(UNCHECKED)
  private readonly instance = getCurrentInstance()
  /** The latest asynchronous `validate`, while it runs. The results of older ones are ignored. */
  private readonly pending = shallowRef<{ value: unknown }>()
  /** The input on which `setCustomValidity` was called with the error from `validate`. */
  private inputWithError?: NativeInput
  private readonly isSilent = shallowRef(false)
  /** Whether `validate` returned a promise the last time. */
  private isAsync = false
  /** Whether another field has changed since this result was found. `validate` may depend on that field. */
  private isOutdated = false

  constructor(private readonly owner: { onWaitingChange(): void }) {}

  /** The result to show to the user. */
  get result() {
    const result = this.combined
    return this.isSilent.value && result.errors.length ? UNCHECKED : result
  }

  private get combined(): Result {
    const [own, { messages, isUndecided }] = [this.current.value, this.schemaErrors]
    if (own.errors.length) return own
    if (messages.length) return { errors: messages, validity: toValidity(false, { customError: true }) }
    return isUndecided ? UNCHECKED : own
  }

  /** Whether the result has an error that blocks a submission. An old one from a schema that is running does not. */
  get hasError() {
    return (
      this.result.errors.length > 0 && (this.current.value.errors.length > 0 || !this.schemaErrors.isWaiting)
    )
  }

  /** Whether an asynchronous `validate` is running. */
  get isWaiting() {
    return !!this.pending.value
  }

  /** Whether running again would only repeat the asynchronous `validate` that is running now. */
  isWaitingFor(inputs: NativeInput[], value: unknown) {
    return this.isWaiting && isSameValue(value, this.pending.value!.value) && !inputs.some(isInvalidInput)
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
    const invalid = inputs.find(isInvalidInput)
    const problem = invalid && problemOf(invalid)
    if (problem) return this.settle(value, [problem.message], { [problem.flag]: true }, invalid)
    if (invalid?.validity.valueMissing && !invalid.validity.badInput && mayBeMissing) return
    if (invalid) return this.settle(value, [invalid.validationMessage], invalid.validity, invalid)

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
    const pending = { value: checked }
    this.setPending(pending)
    const wait = () =>
      Promise.resolve(verdict)
        .then((late) => this.pending.value === pending && finish(late))
        .finally(() => this.pending.value === pending && this.setPending(undefined))
    callWithAsyncErrorHandling(wait, this.instance, ErrorCodes.COMPONENT_EVENT_HANDLER)
  }

  /**
   * Clears an error about earlier values. Such an error stays visible while an asynchronous `validate` runs, but it
   * must not block a submission.
   */
  forgetUnlessOf(value: unknown) {
    if (this.isWaiting && (this.isOutdated || !isSameValue(value, this.current.value.value)))
      this.current.value = UNCHECKED
  }

  outdate() {
    this.isOutdated = true
  }

  /** Call when the value has changed. It discards the pending result and the input's custom validity. */
  abandon() {
    if (this.inputWithError) clearCustomError(this.inputWithError)
    this.inputWithError = undefined
    this.setPending(undefined)
    this.schemaErrors.abandon()
  }

  clear() {
    this.abandon()
    this.schemaErrors.clear()
    this.current.value = UNCHECKED
  }

  private settle(value: unknown, errors: string[], flags: Partial<ValidityState>, input?: NativeInput) {
    this.setPending(undefined)
    this.isOutdated = false
    this.current.value = { value, errors, input, validity: toValidity(!errors.length, flags) }
  }

  private setPending(pending: { value: unknown } | undefined) {
    this.pending.value = pending
    this.owner.onWaitingChange()
  }
}
