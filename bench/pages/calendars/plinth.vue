<script setup lang="ts">
import {
  CalendarCell,
  CalendarGrid,
  CalendarHeading,
  CalendarNext,
  CalendarPrevious,
  CalendarRoot,
} from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <CalendarRoot
    v-for="row in rows"
    :key="row"
    selection-mode="range"
    default-month="2026-03"
    locale="en-US"
    fixed-weeks
    class="calendar"
  >
    <CalendarPrevious>‹</CalendarPrevious>
    <CalendarHeading class="heading" />
    <CalendarNext class="next">›</CalendarNext>
    <CalendarGrid v-slot="{ columns, rows: weeks }">
      <thead>
        <tr>
          <th v-for="{ short, long } in columns" :key="long">{{ short }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(week, index) in weeks" :key="index">
          <CalendarCell v-for="(value, column) in week" :key="column" :value class="day" />
        </tr>
      </tbody>
    </CalendarGrid>
  </CalendarRoot>
</template>
