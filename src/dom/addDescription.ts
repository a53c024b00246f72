import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { ensureId } from './ensureId.js'
import { unshadowed } from './unshadowed.js'
import { writeAttributes } from './write.js'

const NAME = 'aria-describedby'

/** Adds an element to those that describe another, beside any that the user names, until the scope ends. */
export function addDescription(element: HTMLElement, description: HTMLElement) {
  const id = ensureId(description)!
  const getOthers = () =>
    (unshadowed(element).getAttribute(NAME)?.match(/\S+/g) ?? []).filter((each) => each !== id)
  const write = (ids: string[]) => writeAttributes(element, { [NAME]: ids.join(' ') || undefined })
  const add = () =>
    unshadowed(element).getAttribute(NAME)?.split(' ').includes(id) || write([...getOthers(), id])

  add()
  useMutationObserver(element, add, { attributeFilter: [NAME] })
  onScopeDispose(() => write(getOthers()))
}
