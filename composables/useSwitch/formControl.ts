import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose, shallowRef, type Ref } from 'vue'
import { pathOf } from '../../src/dom/elements.js'
import { listen } from '../../src/dom/listen.js'
import { during } from '../../src/reactivity/effects.js'
import { Timer } from '../../src/Timer.js'

type Input = Ref<HTMLInputElement | undefined>

/** Whether a `<fieldset disabled>` has disabled the input. The first legend of one is exempt. */
export function useFieldsetDisabled(input: Input) {
  const disabled = shallowRef(false)
  during(
    () => input.value,
    (element) => {
      const fieldsets = pathOf(element).filter(
        (node): node is HTMLFieldSetElement => (node as Element).localName === 'fieldset',
      )
      const read = () =>
        (disabled.value = fieldsets.some(
          (set) => set.disabled && !set.querySelector(':scope > legend')?.contains(element),
        ))
      read()
      if (fieldsets.length) useMutationObserver(fieldsets, read, { attributeFilter: ['disabled'] })
    },
  )
  return disabled
}

/** Calls `before` as the input's form starts to reset, and `after` once no listener can prevent that any more. */
export function onFormReset(
  input: Input,
  before: (input: HTMLInputElement) => void,
  after: (event: Event) => void,
) {
  during(
    () => !!input.value?.form && input.value,
    (element) => {
      const timer = new Timer()
      onScopeDispose(() => timer.clear())
      listen(element.form!, 'reset', (event) => {
        before(element)
        // After `form.reset()` the event is over by the next microtask. After a real click it is still under way.
        queueMicrotask(() => (event.eventPhase ? timer.start(0, () => after(event)) : after(event)))
      })
    },
  )
}
