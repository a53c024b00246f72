<!-- One month with its buttons, for a calendar's root or a date picker's calendar. -->
<script setup lang="ts">
import * as Calendar from 'plinth-vue/calendar'
import './calendar.css'
</script>

<template>
  <div>
    <div class="demo-calendar-bar">
      <Calendar.Previous>‹</Calendar.Previous>
      <Calendar.ViewTrigger />
      <Calendar.Next>›</Calendar.Next>
    </div>
    <Calendar.Grid />
  </div>
</template>
