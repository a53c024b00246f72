<script setup>
import FloorMenu from './FloorMenu.vue'

defineProps({ kind: String, rows: Number, items: Number })
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <FloorMenu v-if="kind === 'menu'" :items />
    <a v-else href="#">Link</a>
  </div>
</template>
