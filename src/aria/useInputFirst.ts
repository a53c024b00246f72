import { shallowRef, watchSyncEffect } from 'vue'
import { hasFocusWithin } from '../dom/focus.js'
import { listen } from '../dom/listen.js'
import { during } from '../reactivity/effects.js'
import { useOrcaPause } from './orca.js'

/**
 * Returns a ref that is true for a moment after a text field gets focus. Leave out the field's `aria-activedescendant`
 * meanwhile, or Orca reads the active item and never mentions the field. `isNew` says that the field has just appeared.
 */
export function useInputFirst(getField: () => HTMLElement | undefined, isNew: boolean) {
  const isFieldBeingRead = shallowRef(false)

  function follow(field: HTMLElement) {
    const arrivals = shallowRef(isNew && hasFocusWithin(field) ? 1 : 0)
    listen(field, 'focus', () => arrivals.value++)
    during(
      () => arrivals.value,
      () => pause(field),
      'sync',
    )
  }

  function pause(field: HTMLElement) {
    const isPausing = useOrcaPause(field)
    watchSyncEffect(() => (isFieldBeingRead.value = isPausing.value))
  }

  during(getField, follow, 'sync')
  return isFieldBeingRead
}
