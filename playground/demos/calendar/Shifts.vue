<script setup lang="ts">
import * as Calendar from 'plinth-vue/calendar'
import { ref } from 'vue'
import '../theme.css'
import '../calendar.css'

const shifts = ref(['2026-03-09', '2026-03-11'])
</script>

<template>
  <div class="demo-stage">
    <Calendar.Root
      v-model="shifts"
      class="demo-calendar demo-calendar-box"
      aria-label="Your shifts"
      selection-mode="multiple"
      :week-starts-on="1"
      fixed-weeks
    >
      <div>
        <div class="demo-calendar-bar">
          <Calendar.Previous>‹</Calendar.Previous>
          <Calendar.Heading />
          <Calendar.Next>›</Calendar.Next>
        </div>
        <Calendar.Grid v-slot="{ columns, rows, weekNumbers }">
          <thead>
            <tr>
              <th abbr="Week">Wk</th>
              <th v-for="{ narrow, long } in columns" :key="long" :abbr="long">
                {{ narrow }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(row, index) in rows" :key="index">
              <th scope="row">{{ weekNumbers[index] }}</th>
              <Calendar.Cell
                v-for="(value, column) in row"
                :key="column"
                :value
              />
            </tr>
          </tbody>
        </Calendar.Grid>
      </div>
    </Calendar.Root>
    <p class="demo-note">{{ shifts.join(', ') || 'No shifts' }}</p>
  </div>
</template>
