import { computed } from 'vue'
import { toElement } from '../dom/toElement.js'
import { compositeProps } from '../form/compositeProps.js'
import { toInput } from '../form/FormControl.js'
import { hiddenInputProps } from '../form/hiddenInput.js'
import { hiddenInputsApi } from '../form/hiddenInputApi.js'
import { setProblem } from '../form/problems.js'
import { sendUntilRender, sentValuesProps } from '../form/sentValues.js'
import { textInputProps } from '../form/textInput.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props } from '../types.js'
import type { DateModel, DateReturnValue, Dates } from './date.types.js'
import type { DateControl } from './DateControl.js'

/** A ref that makes an input invalid while the control has a problem at the input's end of the range. */
export function problemRef({ problem }: DateControl, index: number): FunctionRef {
  return (target) => {
    const input = toInput(toElement(target))
    if (input) setProblem(input, problem?.index === index ? problem : undefined)
  }
}

export function dateRootProps(control: DateControl, own: Props, external: Props) {
  // The server's `Intl` may be older or newer than the browser's, and spell a name differently.
  const served = control.isStatic && { 'data-allow-mismatch': 'text', ...control.today.attributes }
  return compositeProps(control, mergeInto(own, served), external)
}

/** Takes the dates that the browser has put back in the hidden inputs after Back. */
function adoptRestored(control: DateControl) {
  const texts = control.hiddenInputs.flatMap(({ value }) => value.split(','))
  control.choose(control.accept(texts), { reason: 'input-change' })
}

/**
 * The props of the inputs that a form submits: one, or two for a range. With `multiple`, the first has no name, and
 * one more is submitted for each date. `isSentAsText` is true while the visible inputs are submitted instead.
 */
export function hiddenDateInputsProps(control: DateControl & { isSentAsText?: boolean }): Props[] {
  const { mode, name, dates } = control

  function mirror(index: number) {
    const toText = (each: Dates) => (mode === 'multiple' ? each.join() : (each[index] ?? ''))
    const text = textInputProps(control, {
      toText: () => toText(control.dates),
      toDefault: toText,
      onText: () => adoptRestored(control),
      onReset: (input, each) => mode === 'multiple' && sendUntilRender(control, input, each as string[]),
    })
    const own = mergeInto(text, {
      key: index,
      ref: problemRef(control, index),
      name: mode === 'multiple' || control.isSentAsText ? undefined : name,
      required: control.required && !control.filled && !control.isSentAsText,
      readonly: control.readOnly,
    })
    return hiddenInputProps(control, own)
  }

  if (mode === 'range') return [mirror(0), mirror(1)]
  return [mirror(0), ...(mode === 'multiple' ? sentValuesProps(control, dates as string[]) : [])]
}

/** What the composables of all four families return, apart from their root's props. */
export function dateApi<Mode>(control: DateControl): Omit<DateReturnValue<Mode>, 'getRootProps' | 'rootRef'> {
  return {
    value: computed(() => control.model as DateModel<Mode>),
    disabled: computed(() => control.disabled),
    validationMessage: computed(() => control.shownProblem?.message ?? ''),
    ...hiddenInputsApi({}, () => hiddenDateInputsProps(control)),
  }
}
