<script setup lang="ts">
import type { Label } from './state/issue'

defineProps<{ label: Label }>()

const colours: Record<Label, string> = {
  accessibility: '#9b6fe0',
  bug: '#e5534b',
  docs: '#8a9894',
  feature: '#3d9be0',
  performance: '#e09a1f',
  security: '#2aa885',
}
</script>

<template>
  <span class="tk-dot" :style="{ background: colours[label] }" />
</template>

<style scoped>
.tk-dot {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
}
</style>
