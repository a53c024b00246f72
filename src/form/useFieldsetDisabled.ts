import { useMutationObserver } from '@vueuse/core'
import { shallowRef } from 'vue'
import { pathOf } from '../dom/elements.js'
import { during } from '../reactivity/effects.js'

const isFieldset = (node: EventTarget): node is HTMLFieldSetElement =>
  (node as Element).localName === 'fieldset'

/** What is in a fieldset's first legend is exempt. */
const disables = (fieldset: HTMLFieldSetElement, control: Element) =>
  fieldset.disabled && !fieldset.querySelector(':scope > legend')?.contains(control)

/** Whether a `<fieldset disabled>` has disabled a control. */
export function useFieldsetDisabled(getControl: () => HTMLElement | undefined) {
  const disabled = shallowRef(false)
  during(getControl, (control) => {
    const fieldsets = pathOf(control).filter(isFieldset)
    const read = () => (disabled.value = fieldsets.some((fieldset) => disables(fieldset, control)))
    read()
    if (fieldsets.length) useMutationObserver(fieldsets, read, { attributeFilter: ['disabled'] })
  })
  return disabled
}
