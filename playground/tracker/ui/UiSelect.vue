<script setup lang="ts" generic="Value extends string">
import * as Select from 'plinth-vue/select'
import UiIcon from './UiIcon.vue'

defineProps<{ options: readonly Value[] }>()
defineSlots<{ icon?(props: { option: Value }): unknown }>()
const value = defineModel<Value>({ required: true })
</script>

<template>
  <Select.Root v-model="value">
    <Select.Trigger class="tk-control tk-select">
      <slot name="icon" :option="value" />
      <Select.Value />
      <Select.Icon class="tk-option-end"><UiIcon name="chevronDown" /></Select.Icon>
    </Select.Trigger>
    <Select.Positioner class="tk-layer" :align-item-with-trigger="false" align="start" :side-offset="4">
      <Select.Popup class="tk-surface tk-list tk-fade">
        <Select.Item v-for="option in options" :key="option" class="tk-option" :value="option">
          <slot name="icon" :option />
          <Select.ItemText>{{ option }}</Select.ItemText>
          <Select.ItemIndicator class="tk-option-end"><UiIcon name="check" /></Select.ItemIndicator>
        </Select.Item>
      </Select.Popup>
    </Select.Positioner>
  </Select.Root>
</template>

<style scoped src="./control.css" />
<style scoped src="./popup.css" />
<style scoped>
.tk-select {
  display: flex;
  align-items: center;
  gap: 8px;
  padding-inline-end: 6px;
  white-space: nowrap;
}
</style>
