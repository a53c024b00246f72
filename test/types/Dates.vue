<script setup lang="ts">
import {
  useCalendar,
  useDateField,
  useDatePicker,
  useTimeField,
  type DateRange,
  type TypedParts,
} from 'plinth-vue'
import * as Calendar from 'plinth-vue/calendar'
import * as DateField from 'plinth-vue/date-field'
import * as DatePicker from 'plinth-vue/date-picker'
import * as TimeField from 'plinth-vue/time-field'
import { ref } from 'vue'

const day = ref<string | null>(null)
const range = ref<DateRange | null>(null)
const days = ref<string[]>([])
const RangePreset = DatePicker.Preset as TypedParts<DateRange>['DatePickerPreset']
const month = ref('2026-03')

useCalendar({ value: day }).value.value satisfies string | null
useCalendar({ selectionMode: 'multiple', value: days }).value.value satisfies string[]
useDatePicker({ selectionMode: 'range', value: range, onValueChange: (next) => next?.start })
useTimeField({ value: day, step: 15 })
// @ts-expect-error An input cannot hold several dates.
useDateField({ selectionMode: 'multiple' })
</script>

<template>
  <Calendar.Root v-slot="{ value }" v-model="days" v-model:month="month" selection-mode="multiple">
    {{ value.join() }}
    <Calendar.Grid v-slot="{ rows, weekNumbers }">
      <Calendar.Cell v-slot="{ label, inRange }" :value="rows[0]![0]!">{{
        inRange ? label : weekNumbers
      }}</Calendar.Cell>
    </Calendar.Grid>
  </Calendar.Root>
  <DatePicker.Root v-model="range" selection-mode="range" @value-change="(next) => next?.end.length" />
  <DateField.Root v-model="day" />
  <TimeField.Root v-model="day" :hour-cycle="24" />

  <RangePreset :value="range" />

  <!-- @vue-expect-error This preset is for a range. -->
  <RangePreset value="2026-03-09" />
  <!-- @vue-expect-error A range needs its mode. -->
  <DatePicker.Root v-model="range" />
  <!-- @vue-expect-error One day is not a range. -->
  <Calendar.Root v-model="day" selection-mode="range" />
  <!-- @vue-expect-error A value is an ISO string. -->
  <DateField.Root :value="new Date()" />
  <!-- @vue-expect-error A time has no days. -->
  <TimeField.Root granularity="day" />
</template>
