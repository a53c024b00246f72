<script setup>
import OwnCard from './OwnCard.vue'
import OwnMenu from './OwnMenu.vue'

defineProps({ kind: String, rows: Number, items: Number })
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <OwnMenu v-if="kind === 'menu'" :items />
    <OwnCard v-else />
  </div>
</template>
