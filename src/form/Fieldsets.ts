import { shallowRef, triggerRef } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'

const changes = /* @__PURE__ */ shallowRef()
let observer: MutationObserver | undefined

/** The native `<fieldset>` ancestors that can disable an element. All instances share one `MutationObserver`. */
export class Fieldsets {
  private readonly found = shallowRef<HTMLFieldSetElement[]>()

  get disabled() {
    const found = this.found.value
    if (!found) return false
    void changes.value
    return found.some(({ disabled }) => disabled)
  }

  findAround(element: Element) {
    const found: HTMLFieldSetElement[] = []
    for (let child = element, parent; (parent = unshadowed(child).parentElement); child = parent) {
      if (parent.localName !== 'fieldset') continue
      // A disabled fieldset does not disable the content of its first `<legend>`.
      if (child.localName === 'legend' && parent.querySelector(':scope > legend') === child) continue
      found.push(parent as HTMLFieldSetElement)
      observer ??= new MutationObserver(() => triggerRef(changes))
      observer.observe(parent, { attributeFilter: ['disabled'] })
    }
    this.found.value = found.length ? found : undefined
  }
}
