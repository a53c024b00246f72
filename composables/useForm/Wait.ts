import { effectScope, nextTick, watch } from 'vue'
import { afterDefaultAction } from '../../src/dom/afterDispatch.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import type { FormField } from './formField.types.js'

/** One try to submit: its event, and what the form held then. */
export interface Attempt {
  event: SubmitEvent
  /** The `<form>`. An event in a shadow root loses its target after it has been dispatched. */
  element: HTMLFormElement
  fields: FormField[]
  contents: unknown[]
}

interface WaitOptions {
  isValidating(): boolean
  /** Called as soon as validation has ended, before its results are rendered. */
  onResults(): void
  /** Called after `onResults`, once the form can be submitted again. */
  onEnd(): void
  /** Called when the user makes a new change. */
  onEdit(): void
}

/** The time in which a submission waits for asynchronous validation. */
export class Wait {
  /** Each field's latest change when the wait began. */
  private readonly answers: Map<FormField, unknown>
  private readonly scope = effectScope(true)

  constructor(
    private readonly attempt: Attempt,
    private readonly options: WaitOptions,
  ) {
    this.answers = new Map(attempt.fields.map((field) => [field, field.control?.answer]))
    this.scope.run(() => watch(options.isValidating, (isValidating) => isValidating || this.end()))
    unshadowed(attempt.element).addEventListener('input', this.handleInput, true)
  }

  /** The user may have made a field's change before submitting, if the app's model is late. */
  noteUserChange(field: FormField) {
    const answer = field.control?.answer
    if (!answer || answer !== this.answers.get(field)) this.options.onEdit()
  }

  stop() {
    this.scope.stop()
    unshadowed(this.attempt.element).removeEventListener('input', this.handleInput, true)
  }

  /** Sees typing in inputs that are in no field. Our controls also fire `input`, but only once their model has changed. */
  private readonly handleInput = (event: Event) => event.isTrusted && this.options.onEdit()

  private async end() {
    this.options.onResults()
    // The app may have disabled its controls while `validating`, so wait for the render that enables them.
    await nextTick()
    // A browser ignores a submission while it is still dispatching the first one.
    afterDefaultAction(this.attempt.event, () => {
      if (this.scope.active && !this.options.isValidating()) this.options.onEnd()
    })
  }
}
