import { until } from '@vueuse/core'
import { nextTick } from 'vue'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { isInvalidInput } from '../../src/form/problems.js'
import { isSameValue } from '../../src/sameValue.js'
import type { FormField } from './formField.types.js'
import type { FormFields } from './FormFields.js'
import { problemsOf, reportFirst } from './problems.js'
import type { SchemaCheck } from './SchemaCheck.js'

const valuesOf = (fields: FormField[]) => fields.flatMap(({ control }) => control?.fieldValue)

/** The schema runs on the whole form, but only the section's fields show its issues, and only those count. */
export function checkSection(all: FormFields, schemaCheck: SchemaCheck, section: HTMLElement) {
  const isInside = (element: Element) => unshadowed(section).contains(element)
  const { fields: enabled, values } = all.read()
  const fields = enabled.filter(({ control }) => isInside(control!.element!))
  const checked = valuesOf(fields)
  const isValidating = () => fields.some((field) => field.isValidating)

  function reportsError() {
    const problems = problemsOf(
      fields.filter(({ control, hasOwnError }) => control?.element && hasOwnError),
      all.otherInputs.filter((input) => isInside(input) && isInvalidInput(input)),
    )
    void reportFirst(problems)
    return problems.length > 0
  }

  async function passesLater() {
    await until(isValidating).toBe(false)
    // The app may have disabled its controls while `validating`, so wait for the render that enables them.
    await nextTick()
    // A check that has thrown an error leaves no result.
    return (
      isSameValue(checked, valuesOf(fields)) && !reportsError() && fields.every(({ hasResult }) => hasResult)
    )
  }

  for (const field of fields) field.submit(values)
  schemaCheck.repeat()
  return !reportsError() && (!isValidating() || passesLater())
}
