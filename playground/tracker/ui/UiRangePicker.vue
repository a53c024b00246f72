<script setup lang="ts">
import type { DateRange } from 'plinth-vue'
import * as DatePicker from 'plinth-vue/date-picker'
import UiButton from './UiButton.vue'
import UiCalendarPopup from './UiCalendarPopup.vue'
import UiIcon from './UiIcon.vue'

defineProps<{ placeholder: string; presets: Record<string, DateRange | null> }>()
const range = defineModel<DateRange | null>({ required: true })
</script>

<template>
  <DatePicker.Root v-model="range" selection-mode="range" :format="{ month: 'short', day: 'numeric' }">
    <DatePicker.Trigger class="tk-control tk-range">
      <DatePicker.Value :placeholder />
      <UiIcon name="calendar" />
    </DatePicker.Trigger>
    <UiCalendarPopup>
      <DatePicker.Preset v-for="(value, name) in presets" :key="name" :as="UiButton" :value>{{
        name
      }}</DatePicker.Preset>
    </UiCalendarPopup>
  </DatePicker.Root>
</template>

<style scoped src="./control.css" />
<style scoped>
.tk-range {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  white-space: nowrap;

  svg,
  [data-placeholder] {
    color: var(--demo-muted);
  }
}
</style>
