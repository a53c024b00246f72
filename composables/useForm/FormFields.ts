import { unshadowed } from '../../src/dom/unshadowed.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { elementsOf } from '../../src/form/nativeForm.js'
import { warn } from '../../src/warn.js'
import { Contents } from './Contents.js'
import type { FormField } from './formField.types.js'
import type { FormOptions } from './useForm.types.js'

/** A form's fields and other inputs, and what they hold. */
export class FormFields {
  /** The `<form>`. */
  element?: HTMLElement
  readonly all = new Set<FormField>()
  private warnedNames?: Set<string>

  constructor(private readonly options: FormOptions) {}

  /** The fields that have an enabled control. Fields that `KeepAlive` has deactivated are left out. */
  get enabled() {
    const isFormInPage = unshadowed(this.element)?.isConnected
    return [...this.all].filter(
      ({ control }) => control?.element && (control.element.isConnected || !isFormInPage),
    )
  }

  /** The form's native controls that do not belong to a field. */
  get otherInputs(): NativeInput[] {
    const inFields = new Set(
      [...this.all].flatMap(({ controls }) => controls.flatMap(({ inputs }) => inputs)),
    )
    return elementsOf(this.element).filter((input) => !inFields.has(input) && input.localName !== 'button')
  }

  read() {
    const contents = new Contents(this.enabled, !!(this.options.nested || this.options.schema))
    if (process.env.NODE_ENV !== 'production') {
      const warned = (this.warnedNames ??= new Set())
      for (const name of contents.tree?.refused ?? []) {
        if (!warned.has(name)) warnOfName(name)
        warned.add(name)
      }
    }
    return contents
  }

  /** Everything that the form would submit, as a flat list that is easy to compare. */
  listAll(contents = this.read()) {
    return [...contents.list, ...this.otherInputs.flatMap(({ value, checked }) => [value, checked])]
  }
}

function warnOfName(name: string) {
  warn(
    `<Form> leaves the field "${name}" out of its nested values. Write a name like "address.city" or ` +
      '"guests[0].name". It must not contain "__proto__", and must not be both a field and the parent of another field.',
  )
}
