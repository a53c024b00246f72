<script setup lang="ts">
import * as DatePicker from 'plinth-vue/date-picker'
import * as Field from 'plinth-vue/field'
import { ref } from 'vue'
import CalendarIcon from '../CalendarIcon.vue'
import CalendarMonth from '../CalendarMonth.vue'
import '../theme.css'
import '../form.css'
import '../popup.css'
import '../calendar.css'

const zones = [
  'Europe/Berlin',
  'America/New_York',
  'Asia/Kolkata',
  'Pacific/Auckland',
]
const timeZone = ref('Europe/Berlin')
const start = ref<string | null>('2026-03-27T13:30:00Z')
</script>

<template>
  <div class="demo-stage">
    <label class="demo-field">
      Time zone
      <select v-model="timeZone">
        <option v-for="zone in zones" :key="zone">{{ zone }}</option>
      </select>
    </label>

    <div class="demo-form">
      <Field.Root class="demo-form-field" validation-mode="onBlur">
        <Field.Label class="demo-form-label">Meeting</Field.Label>
        <DatePicker.Root
          v-model="start"
          class="demo-dates"
          granularity="minute"
          :time-zone
          default-time="09:00"
        >
          <DatePicker.Input class="demo-input" />
          <DatePicker.Trigger class="demo-button">
            <CalendarIcon />
          </DatePicker.Trigger>
          <DatePicker.Positioner :side-offset="6">
            <DatePicker.Popup class="demo-popup demo-fade demo-date-popup">
              <DatePicker.Calendar class="demo-calendar">
                <CalendarMonth />
              </DatePicker.Calendar>
            </DatePicker.Popup>
          </DatePicker.Positioner>
        </DatePicker.Root>
        <Field.Error class="demo-form-error" />
      </Field.Root>
    </div>
    <p class="demo-note">The value is {{ String(start) }}</p>
  </div>
</template>
