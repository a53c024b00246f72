import { nextTick, watch } from 'vue'
import { afterDefaultAction } from '../../src/dom/afterDispatch.js'
import type { FormField } from './formField.types.js'

/** The time in which a submission waits for asynchronous validation. */
export class Wait {
  /** Each field's latest change when the wait began. */
  private readonly answers: Map<FormField, unknown>
  private readonly stopWatching: () => void
  private isOver = false

  constructor(event: SubmitEvent, fields: FormField[], isSchemaRunning: () => boolean, onEnd: () => void) {
    this.answers = new Map(fields.map((field) => [field, field.control?.answer]))
    const isValidating = () => isSchemaRunning() || fields.some((field) => field.isValidating)
    const end = () => this.isOver || isValidating() || onEnd()
    this.stopWatching = watch(isValidating, async (isStillRunning) => {
      if (isStillRunning) return
      // The app may have disabled its controls while `validating`, so wait for the render that enables them.
      await nextTick()
      // A browser ignores a submission while it is still dispatching the first one.
      afterDefaultAction(event, end)
    })
  }

  /** False if the user made a field's change before submitting, and only the app's model is late. */
  isNewChange(field: FormField) {
    const answer = field.control?.answer
    return !answer || answer !== this.answers.get(field)
  }

  stop() {
    this.isOver = true
    this.stopWatching()
  }
}
