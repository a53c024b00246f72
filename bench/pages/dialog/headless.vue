<script setup lang="ts">
import HeadlessDialog from './HeadlessDialog.vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <HeadlessDialog />
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <button>Edit</button>
  </div>
</template>
