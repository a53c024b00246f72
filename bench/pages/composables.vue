<script setup lang="ts">
import OwnCard from './OwnCard.vue'
import OwnMenu from './OwnMenu.vue'
import type { PageProps } from './props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <OwnMenu v-if="kind === 'menu'" :items />
    <OwnCard v-else />
  </div>
</template>
