import { isRef } from 'vue'
import { toElement } from '../dom/toElement.js'
import type { ElementRef, FunctionRef } from '../types.js'

/** One function ref that gives the element, or `null` on unmount, to every ref object and function. */
export function useForkRef(...refs: ElementRef[]): FunctionRef {
  return (target) => {
    const element = toElement(target) ?? null
    for (const ref of refs) {
      if (typeof ref === 'function') ref(element)
      else if (isRef(ref)) ref.value = element
    }
  }
}
