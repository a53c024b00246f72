<script setup lang="ts">
import * as Select from 'plinth-vue/select'
import { Virtualizer } from 'plinth-vue/virtualizer'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

// A plain array: Vue need not make 100,000 items reactive.
const addresses = Array.from({ length: 100_000 }, (_, index) => ({
  value: index + 1,
  label: `${index + 1} Long Street`,
}))
const chosen = ref(54_321)
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
      <Select.Root v-model="chosen" :items="addresses">
        <Select.Label class="demo-form-label">Address</Select.Label>
        <Select.Trigger class="demo-picker">
          <Select.Value class="demo-picker-value" />
          <Select.Icon class="demo-picker-icon demo-chevron" />
        </Select.Trigger>
        <Select.Positioner :side-offset="6">
          <Select.Popup
            class="demo-popup demo-options demo-option-list demo-scrolls demo-fade"
          >
            <Virtualizer v-slot="{ item }" :estimate-size="32">
              <Select.Item class="demo-item demo-option" :value="item.value">
                <Select.ItemIndicator class="demo-tick">✓</Select.ItemIndicator>
                {{ item.label }}
              </Select.Item>
            </Virtualizer>
          </Select.Popup>
        </Select.Positioner>
      </Select.Root>
    </div>
  </div>
</template>
