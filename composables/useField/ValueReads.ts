import { snapshot } from '../../src/sameValue.js'
import { isSameNested } from '../useForm/NameTree.js'
import type { FormValues } from '../useForm/useForm.types.js'

/**
 * Records which form values a `validate` function reads, so that it runs again only when one of those changes. Running
 * it may be costly, for example a request to a server.
 */
export class ValueReads {
  /** The values to pass to `validate`. They use getters, because a proxy could not be sent to a worker. */
  readonly values: FormValues = {}
  private readonly read = new Map<string, unknown>()
  private readonly fieldCount: number

  constructor(values: FormValues) {
    this.fieldCount = Object.keys(values).length
    for (const [name, value] of Object.entries(values)) {
      // `validate` may assign to this object, as to any other.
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

  /** Also true if a field was added or removed, because `validate` may have looked for that field. */
  haveChanged(getValues: () => FormValues) {
    const values = getValues()
    if (Object.keys(values).length !== this.fieldCount) return true
    return [...this.read].some(([name, value]) => !isSameNested(value, values[name]))
  }
}
