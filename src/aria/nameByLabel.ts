import { hasName, writeName } from './writeLink.js'

/** Finds an input's `<label>`. Reading `input.labels` searches the whole page, so nearby elements are tried first. */
export function labelOf(input: HTMLInputElement) {
  const around = input.closest('label')
  if (around && (!around.htmlFor || around.htmlFor === input.id)) return around
  if (!input.id) return
  const near = [input.nextElementSibling, input.previousElementSibling?.previousElementSibling]
  return near.find((each) => (each as HTMLLabelElement | null)?.htmlFor === input.id) ?? input.labels?.[0]
}

/** Names `element` after the `<label>` of `input`, unless `element` has a name already. */
export function nameByLabel(element: HTMLElement | undefined, input: HTMLInputElement | undefined) {
  if (!element || !input || hasName(element)) return
  const label = labelOf(input)
  if (label) writeName(element, label)
}
