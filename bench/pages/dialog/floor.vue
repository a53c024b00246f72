<script setup lang="ts">
import FloorDialog from './FloorDialog.vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <FloorDialog />
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <button>Edit</button>
  </div>
</template>
