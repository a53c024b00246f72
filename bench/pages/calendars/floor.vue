<script setup lang="ts">
import type { PageProps } from '../props.js'
import FloorCalendar from './FloorCalendar.vue'

defineProps<PageProps>()
</script>

<template>
  <FloorCalendar v-for="row in rows" :key="row" />
</template>
