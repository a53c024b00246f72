<script setup lang="ts">
import * as Select from 'plinth-vue/select'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const apples = [
  { value: 'braeburn', label: 'Braeburn' },
  { value: 'fuji', label: 'Fuji' },
  { value: 'gala', label: 'Gala' },
  { value: 'granny-smith', label: 'Granny Smith' },
  { value: 'pink-lady', label: 'Pink Lady' },
]
const apple = ref('gala')
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
      <Select.Root v-model="apple" :items="apples">
        <Select.Label class="demo-form-label">Apple</Select.Label>
        <Select.Trigger class="demo-picker">
          <Select.Value class="demo-picker-value" />
          <Select.Icon class="demo-picker-icon demo-chevron" />
        </Select.Trigger>
        <Select.Positioner :side-offset="6">
          <Select.Popup
            class="demo-popup demo-options demo-option-list demo-fade"
          >
            <Select.Item
              v-for="{ value, label } in apples"
              :key="value"
              class="demo-item demo-option"
              :value
            >
              <Select.ItemIndicator class="demo-tick">✓</Select.ItemIndicator>
              <Select.ItemText>{{ label }}</Select.ItemText>
            </Select.Item>
          </Select.Popup>
        </Select.Positioner>
      </Select.Root>
    </div>
    <p class="demo-note">The value is {{ apple }}</p>
  </div>
</template>
