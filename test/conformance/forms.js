import { flushPromises } from '@vue/test-utils'
import { vi } from 'vitest'
import { $ } from '../helpers/render.js'
import { inside, within } from './places.js'

export const FIELD = {
  disabled: false,
  touched: false,
  dirty: false,
  valid: null,
  filled: false,
  focused: false,
}
export const EDITABLE = { ...FIELD, readOnly: false, required: false }
const UNCHECKED = { ...EDITABLE, checked: false }
const MARK = { ...EDITABLE, checked: true, transitionStatus: undefined }
const NUMBER = { ...EDITABLE, value: null, inputValue: '', scrubbing: false }
const CODE = { ...EDITABLE, value: '', length: 1, complete: false }
const SLIDER = {
  ...FIELD,
  values: [0],
  activeThumbIndex: -1,
  dragging: false,
  min: 0,
  max: 100,
  step: 1,
  minStepsBetweenValues: 0,
  orientation: 'horizontal',
}

const inField = { ...inside('FieldRoot'), state: FIELD }
const inNumber = { ...inside('NumberFieldRoot'), state: NUMBER }
const inSlider = { ...inside('SliderRoot'), state: SLIDER }

export const FORM_CASES = {
  Form: { tag: 'form', state: { validating: false, formErrors: [] } },
  Input: { tag: 'input', state: FIELD },
  FieldRoot: { state: { ...FIELD, validating: false } },
  FieldItem: inField,
  FieldLabel: { ...inField, tag: 'label' },
  FieldDescription: { ...inField, tag: 'p' },
  FieldControl: { tag: 'input', state: FIELD },
  FieldError: { ...inField, needs: 'match', state: { ...FIELD, transitionStatus: undefined, errors: [] } },
  FieldsetRoot: { tag: 'fieldset', state: { disabled: false } },
  FieldsetLegend: { ...inside('FieldsetRoot'), state: { disabled: false } },
  CheckboxRoot: { tag: 'span', state: { ...UNCHECKED, indeterminate: false } },
  CheckboxIndicator: {
    ...inside('CheckboxRoot', 'checked'),
    tag: 'span',
    state: { ...MARK, indeterminate: false },
  },
  CheckboxGroup: { state: FIELD },
  RadioGroup: { state: EDITABLE },
  RadioRoot: { ...inside('RadioGroup'), tag: 'span', needs: 'value="a"', state: UNCHECKED },
  RadioIndicator: {
    place: '<RadioGroup value="a"><RadioRoot value="a">…</RadioRoot></RadioGroup>',
    owner: 'RadioRoot',
    tag: 'span',
    state: MARK,
  },
  SwitchRoot: { tag: 'span', state: UNCHECKED },
  SwitchThumb: { ...inside('SwitchRoot'), tag: 'span', state: UNCHECKED },
  Toggle: { tag: 'button', state: { pressed: false, disabled: false } },
  ToggleGroup: { state: { disabled: false, multiple: false, orientation: 'horizontal' } },
  NumberFieldRoot: { state: NUMBER },
  NumberFieldGroup: inNumber,
  NumberFieldInput: { ...inNumber, tag: 'input' },
  NumberFieldIncrement: { ...inNumber, tag: 'button' },
  NumberFieldDecrement: { ...inNumber, tag: 'button' },
  NumberFieldScrubArea: { ...inNumber, tag: 'span' },
  NumberFieldScrubAreaCursor: {
    place: within(inNumber.place, '<NumberFieldScrubArea id="area">…</NumberFieldScrubArea>'),
    owner: 'NumberFieldScrubArea',
    tag: 'span',
    state: { ...NUMBER, scrubbing: true },
    reveal: lockPointer,
  },
  SliderRoot: { state: SLIDER },
  SliderLabel: inSlider,
  SliderValue: { ...inSlider, tag: 'output', state: { ...SLIDER, formattedValues: ['0'] } },
  SliderControl: inSlider,
  SliderTrack: inSlider,
  SliderIndicator: inSlider,
  SliderThumb: inSlider,
  OTPFieldRoot: { needs: ':length="1"', state: CODE },
  OTPFieldInput: { ...inside('OTPFieldRoot', ':length="1"'), tag: 'input', state: { ...CODE, index: 0 } },
  OTPFieldSeparator: { state: { orientation: 'horizontal' } },
}

/** jsdom has no pointer lock, so this grants one. */
function lockPointer() {
  const area = $('#area')
  area.requestPointerLock = () => {
    document.pointerLockElement = area
    document.dispatchEvent(new Event('pointerlockchange'))
  }
  document.exitPointerLock = () => (document.pointerLockElement = null)
  vi.spyOn(navigator, 'vendor', 'get').mockReturnValue('')
  area.dispatchEvent(new PointerEvent('pointerdown'))
  area.dispatchEvent(new PointerEvent('pointermove', { clientY: 1, buttons: 1 }))
  return flushPromises()
}
