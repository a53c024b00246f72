import { isSameValue, snapshot } from '../../src/sameValue.js'
import type { FormValues } from '../useForm/useForm.types.js'

/** Notes which of a form's values a check reads, so that it runs again for those alone. It may ask a server. */
export class ValueReads {
  /** The values for the check. They have getters, as a proxy could not be sent to a worker. */
  readonly values: FormValues = {}
  private readonly read = new Map<string, unknown>()

  constructor(values: FormValues) {
    for (const [name, value] of Object.entries(values)) {
      const get = () => {
        this.read.set(name, snapshot(value))
        return value
      }
      Object.defineProperty(this.values, name, { get, enumerable: true, configurable: true })
    }
  }

  /** A field that has come or gone counts too, as the check may have looked for it. */
  haveChanged(getValues: () => FormValues) {
    const values = getValues()
    if (Object.keys(values).length !== Object.keys(this.values).length) return true
    return [...this.read].some(([name, value]) => !isSameValue(value, values[name]))
  }
}
