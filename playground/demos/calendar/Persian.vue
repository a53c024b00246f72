<script setup lang="ts">
import * as Calendar from 'plinth-vue/calendar'
import { ref } from 'vue'
import '../theme.css'
import '../calendar.css'

const day = ref<string | null>('2026-03-21')
</script>

<template>
  <div class="demo-stage">
    <Calendar.Root
      v-model="day"
      class="demo-calendar demo-calendar-box"
      aria-label="تقویم"
      locale="fa-IR"
      lang="fa"
      dir="rtl"
    >
      <div>
        <div class="demo-calendar-bar">
          <Calendar.Previous aria-label="قبلی">‹</Calendar.Previous>
          <Calendar.Heading />
          <Calendar.Next aria-label="بعدی">›</Calendar.Next>
        </div>
        <Calendar.Grid v-slot="{ columns, rows }">
          <thead>
            <tr>
              <th v-for="{ narrow, long } in columns" :key="long" :abbr="long">
                {{ narrow }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(row, index) in rows" :key="index">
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
    <p class="demo-note">The value is {{ day }}</p>
  </div>
</template>
