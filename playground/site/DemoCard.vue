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
    <div class="demo-stage"><component :is="demo.component" /></div>
    <SourceView :files="demo.files" />
  </figure>
</template>

<style scoped>
.demo {
  overflow: hidden;
  margin: 20px 0 28px;
  border: 1px solid var(--line);
  border-radius: 12px;
}
figcaption {
  padding: 10px 16px;
  border-bottom: 1px solid var(--line);
  color: var(--muted);
  font-size: 14px;
}
strong {
  color: var(--text);
  font-weight: 600;
}
.demo-stage {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 20px;
  min-height: 110px;
  padding: 32px clamp(12px, 3vw, 28px);
  background: var(--stage);
}
</style>
