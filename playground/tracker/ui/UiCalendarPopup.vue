<!-- The popup of a date picker. Its slot is for presets. -->
<script setup lang="ts">
import * as Calendar from 'plinth-vue/calendar'
import * as DatePicker from 'plinth-vue/date-picker'
import UiButton from './UiButton.vue'
</script>

<template>
  <DatePicker.Positioner class="tk-layer" align="end" :side-offset="4">
    <DatePicker.Popup class="tk-surface tk-fade tk-calendar">
      <DatePicker.Calendar>
        <div class="tk-calendar-bar">
          <Calendar.Previous :as="UiButton" variant="quiet" icon="chevronLeft" />
          <Calendar.Heading />
          <Calendar.Next :as="UiButton" variant="quiet" icon="chevronRight" />
        </div>
        <Calendar.Grid v-slot="{ columns, rows }">
          <thead>
            <tr>
              <th v-for="{ short, long } in columns" :key="long" :abbr="long">{{ short }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(row, index) in rows" :key="index">
              <Calendar.Cell v-for="(value, column) in row" :key="column" class="tk-day" :value />
            </tr>
          </tbody>
        </Calendar.Grid>
      </DatePicker.Calendar>
      <div v-if="$slots.default" class="tk-presets"><slot /></div>
    </DatePicker.Popup>
  </DatePicker.Positioner>
</template>

<style scoped src="./popup.css" />
<style scoped>
.tk-calendar {
  width: 288px;
  max-height: var(--available-height);
  overflow-y: auto;
  padding: 10px;

  table {
    width: 100%;
    border-spacing: 0 2px;
    table-layout: fixed;
    text-align: center;
  }
  th {
    color: var(--demo-muted);
    font-size: 12px;
    font-weight: 400;
  }
}
.tk-calendar-bar {
  display: flex;
  align-items: center;
  justify-content: space-between;
  font-weight: 600;
}
.tk-day {
  height: 34px;
  padding: 0;
  border-radius: 7px;
  cursor: default;
  user-select: none;

  &:focus-visible {
    position: relative;
    outline: 2px solid var(--demo-accent);
    outline-offset: 1px;
  }
  &[data-outside] {
    color: var(--demo-muted);
  }
  &[data-today] {
    font-weight: 700;
    text-decoration: underline 2px;
    text-underline-offset: 4px;
  }
  &:hover,
  &[data-preview],
  &[data-in-range] {
    background: var(--demo-tint);
    color: inherit;
  }
  &[data-selected]:not([data-in-range]),
  &[data-range-start],
  &[data-range-end] {
    background: var(--demo-accent);
    color: var(--demo-on-accent);
  }
}
.tk-presets {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  margin-top: 8px;
}

@media (forced-colors: active) {
  .tk-day[data-selected] {
    border: 2px solid Highlight;
  }
}
</style>
