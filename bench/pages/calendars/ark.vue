<script setup lang="ts">
import {
  DatePickerContext,
  DatePickerNextTrigger,
  DatePickerPrevTrigger,
  DatePickerRangeText,
  DatePickerRoot,
  DatePickerTable,
  DatePickerTableCell,
  DatePickerTableCellTrigger,
  DatePickerView,
  parseDate,
} from '@ark-ui/vue/date-picker'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
const march = parseDate('2026-03-01')
</script>

<template>
  <DatePickerRoot
    v-for="row in rows"
    :key="row"
    selection-mode="range"
    :default-focused-value="march"
    locale="en-US"
    inline
    fixed-weeks
    class="calendar"
  >
    <DatePickerView view="day">
      <DatePickerPrevTrigger>‹</DatePickerPrevTrigger>
      <DatePickerRangeText class="heading" />
      <DatePickerNextTrigger class="next">›</DatePickerNextTrigger>
      <DatePickerContext v-slot="{ weekDays, weeks }">
        <DatePickerTable>
          <thead>
            <tr>
              <th v-for="{ short, long } in weekDays" :key="long">{{ short }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(week, index) in weeks" :key="index">
              <DatePickerTableCell v-for="(value, column) in week" :key="column" :value>
                <DatePickerTableCellTrigger class="day">{{ value.day }}</DatePickerTableCellTrigger>
              </DatePickerTableCell>
            </tr>
          </tbody>
        </DatePickerTable>
      </DatePickerContext>
    </DatePickerView>
  </DatePickerRoot>
</template>
