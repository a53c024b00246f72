<script setup lang="ts">
import * as DatePicker from 'plinth-vue/date-picker'
import UiCalendarPopup from './UiCalendarPopup.vue'
import UiIcon from './UiIcon.vue'

const value = defineModel<string | null>({ required: true })
</script>

<template>
  <DatePicker.Root v-model="value" class="tk-control tk-date" :format="{ dateStyle: 'medium' }">
    <DatePicker.Input />
    <DatePicker.Trigger><UiIcon name="calendar" /></DatePicker.Trigger>
    <UiCalendarPopup />
  </DatePicker.Root>
</template>

<style scoped src="./control.css" />
<style scoped>
.tk-date {
  display: flex;
  padding-inline-end: 4px;

  input,
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  input {
    flex: 1;
    width: 0;
    outline: none;
  }
  button {
    display: grid;
    place-items: center;
    width: 28px;
    border-radius: 5px;
    color: var(--demo-muted);
  }
}
</style>
