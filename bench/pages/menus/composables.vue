<script setup lang="ts">
import OwnMenu from './OwnMenu.vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <OwnMenu :items />
  </div>
</template>
