import { BOOLEAN } from '../../src/render/definePart.js'

export const controlDeclarations = { name: String, form: String, disabled: BOOLEAN }

export const editableDeclarations = { ...controlDeclarations, readOnly: BOOLEAN, required: BOOLEAN }

export const valueDeclarations = { value: null, defaultValue: null, modelValue: null }

export const VALUE_EVENTS = ['valueChange', 'update:value', 'update:modelValue']

export const checkableDeclarations = {
  ...editableDeclarations,
  checked: BOOLEAN,
  defaultChecked: BOOLEAN,
  modelValue: null,
  trueValue: null,
  falseValue: null,
  value: null,
  uncheckedValue: String,
  id: String,
  nativeButton: BOOLEAN,
}

export const CHECKED_EVENTS = ['checkedChange', 'update:checked', 'update:modelValue']

export const formatDeclarations = { locale: null, format: Object }
