<script setup lang="ts">
import FloorMenu from './FloorMenu.vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <FloorMenu :items />
  </div>
</template>
