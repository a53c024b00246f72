<script setup lang="ts">
import type { DateRange } from 'plinth-vue'
import * as Calendar from 'plinth-vue/calendar'
import { ref } from 'vue'
import { addDays, fromToday } from '../days'
import '../theme.css'
import '../calendar.css'

const stay = ref<DateRange | null>({ start: fromToday(2), end: fromToday(5) })
const bookedNights = new Set([9, 10, 11, 24, 25, 38].map(fromToday))

/** A day after the arrival needs only the night before it to be free. */
const isBooked = (day: string, from?: string) =>
  bookedNights.has(from && day > from ? addDays(day, -1) : day)
</script>

<template>
  <div class="demo-stage">
    <Calendar.Root
      v-model="stay"
      class="demo-calendar demo-calendar-box"
      aria-label="Your stay"
      selection-mode="range"
      :number-of-months="2"
      :min="fromToday(0)"
      :min-days="2"
      :max-days="15"
      :is-date-unavailable="isBooked"
    >
      <div v-for="offset in [0, 1]" :key="offset">
        <div class="demo-calendar-bar">
          <Calendar.Previous v-if="offset === 0">‹</Calendar.Previous>
          <Calendar.Heading class="demo-calendar-title" :offset />
          <Calendar.Next v-if="offset === 1">›</Calendar.Next>
        </div>
        <Calendar.Grid :offset />
      </div>
    </Calendar.Root>
    <p class="demo-note">From {{ stay?.start }} to {{ stay?.end }}</p>
  </div>
</template>
