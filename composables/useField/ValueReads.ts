import { isSameValue, snapshot } from '../../src/sameValue.js'
import type { FormValues } from '../useForm/useForm.types.js'

/** Notes which of a form's values a check reads, so that it runs again for those alone. It may ask a server. */
export class ValueReads {
  /** The values for the check. They have getters, as a proxy could not be sent to a worker. */
  readonly values: FormValues = {}
  private readonly read = new Map<string, unknown>()
  private readonly fieldCount: number

  constructor(values: FormValues) {
    this.fieldCount = Object.keys(values).length
    for (const [name, value] of Object.entries(values)) {
      // A check may write to its values, as to any object.
      let held = value
      Object.defineProperty(this.values, name, {
        get: () => {
          this.read.set(name, snapshot(value))
          return held
        },
        set: (written) => (held = written),
        enumerable: true,
        configurable: true,
      })
    }
  }

  /** A field that has come or gone counts too, as the check may have looked for it. */
  haveChanged(getValues: () => FormValues) {
    const values = getValues()
    if (Object.keys(values).length !== this.fieldCount) return true
    return [...this.read].some(([name, value]) => !isSameValue(value, values[name]))
  }
}
