<script setup lang="ts">
import { useSelect } from 'plinth-vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const sizes = [10, 25, 50, 100]

const {
  label,
  mounted,
  isSelected,
  getLabelProps,
  getTriggerProps,
  getValueProps,
  getPositionerProps,
  getPopupProps,
  getItemProps,
  getItemTextProps,
  getHiddenInputsProps,
} = useSelect<number>({
  name: 'rows',
  defaultValue: 25,
  itemToStringLabel: (size) => `${size} rows`,
  sideOffset: 6,
})
</script>

<template>
  <div class="picker-field">
    <div class="form-label" v-bind="getLabelProps()">Page size</div>
    <button class="picker" v-bind="getTriggerProps()">
      <span v-bind="getValueProps()">{{ label }}</span>
      <span class="picker-icon chevron" />
    </button>
    <input
      v-for="(props, index) in getHiddenInputsProps()"
      :key="index"
      v-bind="props"
    />
  </div>
  <div v-if="mounted" v-bind="getPositionerProps()">
    <ul class="popup options option-list fade" v-bind="getPopupProps()">
      <li
        v-for="size in sizes"
        :key="size"
        class="item option"
        v-bind="getItemProps({ value: size })"
      >
        <span v-if="isSelected(size)" class="tick" aria-hidden="true">✓</span>
        <span v-bind="getItemTextProps()">{{ size }} rows</span>
      </li>
    </ul>
  </div>
</template>
