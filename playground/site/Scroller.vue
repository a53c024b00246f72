<script setup lang="ts">
import * as ScrollArea from 'plinth-vue/scroll-area'

defineProps<{ label: string }>()

const AXES = ['vertical', 'horizontal'] as const
</script>

<template>
  <ScrollArea.Root class="site-scroller">
    <ScrollArea.Viewport class="site-viewport" role="group" :aria-label="label">
      <ScrollArea.Content><slot /></ScrollArea.Content>
    </ScrollArea.Viewport>
    <ScrollArea.Scrollbar v-for="orientation in AXES" :key="orientation" class="site-scrollbar" :orientation>
      <ScrollArea.Thumb class="site-thumb" />
    </ScrollArea.Scrollbar>
  </ScrollArea.Root>
</template>

<style scoped>
.site-viewport {
  max-height: inherit;
  border-radius: inherit;
  outline-offset: -2px;
}
.site-scrollbar {
  display: flex;
  margin: 3px;

  &[data-orientation='vertical'] {
    width: 6px;
  }
  &[data-orientation='horizontal'] {
    flex-direction: column;
    height: 6px;
  }
}
.site-thumb {
  border-radius: 3px;
  background: var(--demo-edge);
  opacity: 0.6;

  &[data-orientation='vertical'] {
    width: 100%;
  }
  &[data-orientation='horizontal'] {
    height: 100%;
  }
}
</style>
