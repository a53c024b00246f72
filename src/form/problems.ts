import type { NativeInput } from './control.types.js'

/** A broken constraint that a control finds itself, because no native input can check it. */
export interface Problem {
  flag: Exclude<keyof ValidityState, 'valid'>
  message: string
}

const problems = /* @__PURE__ */ new WeakMap<NativeInput, Problem | undefined>()

export const isInvalidInput = ({ willValidate, validity }: NativeInput) => willValidate && !validity.valid

export const problemOf = (input: NativeInput) => problems.get(input)

/** Makes an input invalid for its form, or valid again. It leaves the error of a field's `validate` alone. */
export function setProblem(input: NativeInput, problem: Problem | undefined) {
  if (problem || problemOf(input)) input.setCustomValidity(problem?.message ?? '')
  problems.set(input, problem)
}

/** Removes the error of a field's `validate` from an input, and keeps the control's own problem. */
export const clearCustomError = (input: NativeInput) =>
  input.setCustomValidity(problemOf(input)?.message ?? '')
