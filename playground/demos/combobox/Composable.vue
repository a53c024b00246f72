<script setup lang="ts">
import { createComboboxItems, useCombobox } from 'plinth-vue'
import { useId } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const currencies = [
  { code: 'BRL', name: 'Brazilian real' },
  { code: 'EUR', name: 'Euro' },
  { code: 'INR', name: 'Indian rupee' },
  { code: 'JPY', name: 'Japanese yen' },
  { code: 'KES', name: 'Kenyan shilling' },
  { code: 'CHF', name: 'Swiss franc' },
]
const id = useId()

const {
  value,
  items,
  empty,
  mounted,
  isSelected,
  getInputGroupProps,
  getInputProps,
  getTriggerProps,
  getPositionerProps,
  getPopupProps,
  getStatusProps,
  getListProps,
  getItemProps,
  getHiddenInputsProps,
} = useCombobox({
  id,
  name: 'currency',
  // The list shows currency objects, and the combobox's value is a currency code.
  items: createComboboxItems(currencies, {
    getValue: ({ code }) => code,
    getLabel: ({ name }) => name,
  }),
  defaultValue: 'EUR',
  sideOffset: 6,
})
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
      <label class="demo-form-label" :for="id">Currency</label>
      <div class="demo-picker" v-bind="getInputGroupProps()">
        <input v-bind="getInputProps()" />
        <button
          class="demo-picker-icon demo-chevron"
          aria-label="Show all"
          v-bind="getTriggerProps()"
        />
      </div>
      <input
        v-for="(props, index) in getHiddenInputsProps()"
        :key="index"
        v-bind="props"
      />
    </div>
    <div v-if="mounted" v-bind="getPositionerProps()">
      <div class="demo-popup demo-options demo-fade" v-bind="getPopupProps()">
        <div class="demo-message" v-bind="getStatusProps()">
          {{ empty ? 'No such currency.' : '' }}
        </div>
        <ul
          class="demo-option-list demo-scrolls"
          aria-label="Currencies"
          v-bind="getListProps()"
        >
          <li
            v-for="{ code, name } in items"
            :key="code"
            class="demo-item demo-option"
            v-bind="getItemProps({ value: code })"
          >
            <span v-if="isSelected(code)" class="demo-tick" aria-hidden="true">
              ✓
            </span>
            {{ name }}
          </li>
        </ul>
      </div>
    </div>
    <p class="demo-note">The value is {{ String(value) }}</p>
  </div>
</template>
