<script setup lang="ts">
import { computed, ref } from 'vue'

const DAY = 86_400_000
const headings = new Intl.DateTimeFormat('en-US', { year: 'numeric', month: 'long', timeZone: 'UTC' })

const month = ref(2)
const anchor = ref<number>()
const hovered = ref(0)
const first = computed(() => new Date(Date.UTC(2026, month.value)))
const dayAt = (week: number, column: number) =>
  +first.value + (week * 7 + column - 8 - first.value.getUTCDay()) * DAY
</script>

<template>
  <div class="calendar">
    <button @click="month--">‹</button>
    <span class="heading">{{ headings.format(first) }}</span>
    <button class="next" @click="month++">›</button>
    <table>
      <thead>
        <tr>
          <th v-for="name in 'Sun Mon Tue Wed Thu Fri Sat'.split(' ')" :key="name">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="week in 6" :key="week">
          <td
            v-for="(day, index) in [1, 2, 3, 4, 5, 6, 7].map((column) => dayAt(week, column))"
            :key="index"
            class="day"
            :data-preview="anchor! <= day && day <= hovered ? '' : undefined"
            @click="anchor = day"
            @pointerenter="anchor && (hovered = day)"
          >
            {{ new Date(day).getUTCDate() }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
