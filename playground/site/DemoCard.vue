<script setup lang="ts">
import type { Demo } from './demos'
import SourceView from './SourceView.vue'

defineProps<{ path: string; title: string; demo: Demo }>()
</script>

<template>
  <figure class="demo" :data-demo="path">
    <figcaption>
      <strong>{{ title }}</strong><slot />
    </figcaption>
    <component :is="demo.component" />
    <SourceView :files="demo.files" />
  </figure>
</template>

<style scoped>
.demo {
  overflow: hidden;
  margin: 20px 0 28px;
  border: 1px solid var(--demo-line);
  border-radius: 12px;
}
figcaption {
  padding: 10px 16px;
  border-bottom: 1px solid var(--demo-line);
  color: var(--demo-muted);
  font-size: 14px;
}
strong {
  color: var(--demo-text);
  font-weight: 600;
}
</style>
