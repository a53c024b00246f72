<script setup lang="ts">
import * as Select from 'plinth-vue/select'
import { ref } from 'vue'
import { regions } from '../countries'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const country = ref('Japan')
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
      <Select.Root v-model="country">
        <Select.Label class="demo-form-label">Country</Select.Label>
        <Select.Trigger class="demo-picker">
          <Select.Value class="demo-picker-value" />
          <Select.Icon class="demo-picker-icon demo-chevron" />
        </Select.Trigger>
        <Select.Positioner :side-offset="6">
          <Select.Popup class="demo-popup demo-options demo-fade">
            <Select.ScrollUpArrow class="more demo-chevron" />
            <Select.List class="demo-option-list list">
              <Select.Group v-for="{ name, items } in regions" :key="name">
                <Select.GroupLabel class="demo-label">
                  {{ name }}
                </Select.GroupLabel>
                <Select.Item
                  v-for="item in items"
                  :key="item"
                  class="demo-item demo-option"
                  :value="item"
                >
                  <Select.ItemIndicator class="demo-tick">
                    ✓
                  </Select.ItemIndicator>
                  <Select.ItemText>{{ item }}</Select.ItemText>
                </Select.Item>
              </Select.Group>
            </Select.List>
            <Select.ScrollDownArrow class="more demo-chevron" />
          </Select.Popup>
        </Select.Positioner>
      </Select.Root>
    </div>
  </div>
</template>

<style scoped>
.demo-popup {
  position: relative;
  overflow: hidden;
}
.list {
  box-sizing: border-box;
  max-height: var(--available-height);
  overflow: auto;
  /* Keeps an item from being hidden under the scroll arrows during keyboard navigation. */
  scroll-padding: 28px;
  outline: none;
}
.more {
  z-index: 1;
  display: grid;
  inset-inline: 0;
  place-items: center;
  height: 24px;
  background: var(--demo-surface);
  color: var(--demo-muted);

  &[data-direction='up'] {
    top: 0;
    rotate: 180deg;
  }
  &[data-direction='down'] {
    bottom: 0;
  }
}
</style>
