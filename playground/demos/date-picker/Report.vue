<script setup lang="ts">
import type { DateRange } from 'plinth-vue'
import * as DatePicker from 'plinth-vue/date-picker'
import * as Field from 'plinth-vue/field'
import { ref } from 'vue'
import CalendarIcon from '../CalendarIcon.vue'
import CalendarMonth from '../CalendarMonth.vue'
import { fromToday } from '../days'
import '../theme.css'
import '../form.css'
import '../popup.css'
import '../calendar.css'

const today = fromToday(0)
const presets = {
  'Last 7 days': { start: fromToday(-6), end: today },
  'Last 30 days': { start: fromToday(-29), end: today },
  'This year': { start: `${today.slice(0, 4)}-01-01`, end: today },
}
const period = ref<DateRange | null>(presets['Last 7 days'])
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <Field.Root class="demo-form-field" validation-mode="onBlur">
        <Field.Label class="demo-form-label">Report period</Field.Label>
        <DatePicker.Root
          v-model="period"
          class="demo-dates"
          selection-mode="range"
          :max="today"
        >
          <DatePicker.Input class="demo-input" bound="start" />
          <DatePicker.Input class="demo-input" bound="end" />
          <DatePicker.Trigger class="demo-button">
            <CalendarIcon />
          </DatePicker.Trigger>
          <DatePicker.Positioner :side-offset="6">
            <DatePicker.Popup class="demo-popup demo-fade demo-date-popup">
              <DatePicker.Calendar class="demo-calendar">
                <CalendarMonth />
              </DatePicker.Calendar>
              <div class="demo-presets">
                <DatePicker.Preset
                  v-for="(value, name) in presets"
                  :key="name"
                  class="demo-button"
                  :value
                >
                  {{ name }}
                </DatePicker.Preset>
              </div>
            </DatePicker.Popup>
          </DatePicker.Positioner>
        </DatePicker.Root>
        <Field.Error class="demo-form-error" />
      </Field.Root>
    </div>
    <p class="demo-note">
      {{ period ? `From ${period.start} to ${period.end}` : 'No period' }}
    </p>
  </div>
</template>
