<script setup lang="ts">
defineProps<{ day: string }>()

// `Date` reads an ISO day as midnight in UTC, so any other zone could show the day before.
const format = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' })
</script>

<template>
  <time :datetime="day" style="white-space: nowrap">{{ format.format(new Date(day)) }}</time>
</template>
