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
  <div class="demo-stage">
    <div class="demo-picker-field">
      <div class="demo-form-label" v-bind="getLabelProps()">Page size</div>
      <button class="demo-picker" v-bind="getTriggerProps()">
        <span v-bind="getValueProps()">{{ label }}</span>
        <span class="demo-picker-icon demo-chevron" />
      </button>
      <input
        v-for="(props, index) in getHiddenInputsProps()"
        :key="index"
        v-bind="props"
      />
    </div>
    <div v-if="mounted" v-bind="getPositionerProps()">
      <ul
        class="demo-popup demo-options demo-option-list demo-fade"
        v-bind="getPopupProps()"
      >
        <li
          v-for="size in sizes"
          :key="size"
          class="demo-item demo-option"
          v-bind="getItemProps({ value: size })"
        >
          <span v-if="isSelected(size)" class="demo-tick" aria-hidden="true">
            ✓
          </span>
          <span v-bind="getItemTextProps()">{{ size }} rows</span>
        </li>
      </ul>
    </div>
  </div>
</template>
