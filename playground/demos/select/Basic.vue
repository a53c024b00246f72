<script setup lang="ts">
import { Select } from 'plinth-vue'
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
  <div class="picker-field">
    <Select.Root v-model="apple" :items="apples">
      <Select.Label class="form-label">Apple</Select.Label>
      <Select.Trigger class="picker">
        <Select.Value class="picker-value" />
        <Select.Icon class="picker-icon chevron" />
      </Select.Trigger>
      <Select.Positioner :side-offset="6">
        <Select.Popup class="popup options option-list fade">
          <Select.Item
            v-for="{ value, label } in apples"
            :key="value"
            class="item option"
            :value
          >
            <Select.ItemIndicator class="tick">✓</Select.ItemIndicator>
            <Select.ItemText>{{ label }}</Select.ItemText>
          </Select.Item>
        </Select.Popup>
      </Select.Positioner>
    </Select.Root>
  </div>
  <p class="note">The value is {{ apple }}</p>
</template>
