import { useTimeoutFn } from '@vueuse/core'
import { listen } from '../dom/listen.js'
import { during } from '../reactivity/effects.js'

export interface FormResetOptions {
  getForm(): HTMLFormElement | null | undefined
  /** The browser is about to put the form's inputs back to their default attributes. */
  beforeReset(): void
  /** No listener can prevent the reset any more. `defaultPrevented` tells whether one did. */
  afterReset(event: Event): void
}

export function useFormReset({ getForm, beforeReset, afterReset }: FormResetOptions) {
  during(
    () => getForm() ?? undefined,
    (form) => {
      const afterTask = useTimeoutFn(afterReset, 0, { immediate: false })
      listen(form, 'reset', (event) => {
        beforeReset()
        // After `form.reset()` the event is over by the next microtask. After a real click it is still under way.
        queueMicrotask(() => (event.eventPhase ? afterTask.start(event) : afterReset(event)))
      })
    },
  )
}
