import { nextTick } from 'vue'
import { byDocumentOrder } from '../../src/dom/documentOrder.js'
import { elementsAround, isInert, isVisible, styleOf } from '../../src/dom/elements.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { revealSections } from '../../src/form/sections.js'
import type { FormField } from './formField.types.js'

/** An invalid field, or an invalid input that is in no field. */
export interface Problem {
  element: HTMLElement
  name: string | undefined
  errors: readonly string[]
  isShown(): boolean
  report(): void
}

function isShown(element: HTMLElement) {
  // An element with `display: contents` has no box, and so never counts as visible.
  const box = [element, ...elementsAround(element)].find((each) => styleOf(each).display !== 'contents')
  return isVisible(box ?? element) && !isInert(element)
}

/** The problems of these fields and inputs, in document order. */
export function problemsOf(fields: FormField[], inputs: NativeInput[] = []): Problem[] {
  const ofFields = fields.map((field) => {
    const element = field.control!.element!
    const { name, errors } = field
    return { element, name, errors, isShown: () => isShown(element), report: () => field.report() }
  })
  // An input outside a field has nowhere to show an error, so it uses the browser's own message.
  const ofInputs = inputs.map((input) => ({
    element: input,
    name: input.name,
    errors: [input.validationMessage],
    // The input may be the hidden input of a control.
    isShown: () => isShown(input.hidden ? input.parentElement! : input),
    report: () => input.reportValidity(),
  }))
  return [...ofFields, ...ofInputs].sort((a, b) => byDocumentOrder(a.element, b.element))
}

export function errorsByName(problems: Problem[]) {
  const byName = new Map<string, string[]>()
  for (const { name, errors } of problems)
    if (name) byName.set(name, [...new Set([...(byName.get(name) ?? []), ...errors])])
  return Object.fromEntries(byName)
}

/**
 * Moves focus to the first problem that the user can see. If the very first is hidden, this waits for a render, in which
 * a stepper or the app may show it. Resolves to false if all the problems are hidden.
 */
export async function reportFirst(problems: Problem[]) {
  if (problems[0]?.isShown() === false)
    await Promise.all([nextTick(), ...revealSections(problems[0].element)])
  const shown = problems.find((problem) => problem.isShown())
  const reported = shown ?? problems[0]
  reported?.report()
  return !!shown
}
