<script setup lang="ts">
import type { Line } from '../manual.types'

defineProps<{ lines: Line[] }>()
</script>

<template>
  <code>
    <span v-for="(line, row) in lines" :key="row" class="source-line">
      <span v-for="([text, color], column) in line" :key="column" :style="{ color }" v-text="text" />
    </span>
  </code>
</template>

<style scoped>
code {
  font: inherit;
}
.source-line {
  display: block;
  min-height: 1lh;
  white-space: pre;
}
</style>
