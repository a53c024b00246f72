<script setup lang="ts">
import { CalendarDate } from '@internationalized/date'
import {
  RangeCalendarCell,
  RangeCalendarCellTrigger,
  RangeCalendarGrid,
  RangeCalendarHeading,
  RangeCalendarNext,
  RangeCalendarPrev,
  RangeCalendarRoot,
} from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
const march = new CalendarDate(2026, 3, 1)
</script>

<template>
  <RangeCalendarRoot
    v-for="row in rows"
    :key="row"
    v-slot="{ grid, weekDays }"
    :default-placeholder="march"
    locale="en-US"
    weekday-format="short"
    fixed-weeks
    class="calendar"
  >
    <RangeCalendarPrev>‹</RangeCalendarPrev>
    <RangeCalendarHeading as="span" class="heading" />
    <RangeCalendarNext class="next">›</RangeCalendarNext>
    <RangeCalendarGrid v-for="(month, offset) in grid" :key="offset">
      <thead>
        <tr>
          <th v-for="name in weekDays" :key="name">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(week, index) in month.rows" :key="index">
          <RangeCalendarCell v-for="(date, column) in week" :key="column" :date>
            <RangeCalendarCellTrigger :day="date" :month="month.value" class="day" />
          </RangeCalendarCell>
        </tr>
      </tbody>
    </RangeCalendarGrid>
  </RangeCalendarRoot>
</template>
