import { ensureId } from '../dom/ensureId.js'
import type { NativeInput } from './control.types.js'

/** `labels` searches the whole page, so it comes last. */
function labelOf(input: NativeInput) {
  const around = input.closest('label')
  if (around && (!around.htmlFor || around.htmlFor === input.id)) return around
  if (!input.id) return
  const near = [input.nextElementSibling, input.previousElementSibling?.previousElementSibling]
  return near.find((each) => (each as HTMLLabelElement | null)?.htmlFor === input.id) ?? input.labels?.[0]
}

/** Gives an element that has no name the `<label>` of the input that it stands for. */
export function nameByLabel(element: HTMLElement | undefined, input: NativeInput | undefined) {
  if (!element || !input || element.matches('[aria-label],[aria-labelledby]')) return
  const label = labelOf(input)
  if (label) element.setAttribute('aria-labelledby', ensureId(label)!)
}
