<script setup lang="ts">
import { labels } from '../labels.js'
import FloorSelect from './FloorSelect.vue'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <FloorSelect :options />
  </div>
</template>
