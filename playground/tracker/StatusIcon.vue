<script setup lang="ts">
import type { Status } from './state/issue'

defineProps<{ status: Status }>()

/** What is drawn inside the ring. */
const fillings: Partial<Record<Status, string>> = {
  'In progress': 'M8 8V4a4 4 0 0 1 0 8z',
  'In review': 'M8 8V4a4 4 0 1 1-4 4z',
  Done: 'M8 2a6 6 0 1 0 .01 0zM4.3 8.3 7 11l4.7-4.7-1.1-1.1L7 8.8 5.4 7.2z',
}
</script>

<template>
  <svg class="tk-status" :data-status="status" viewBox="0 0 16 16" aria-hidden="true">
    <circle cx="8" cy="8" r="6.25" fill="none" stroke="currentColor" stroke-width="1.5" pathLength="16" />
    <path :d="fillings[status]" fill="currentColor" fill-rule="evenodd" />
  </svg>
</template>

<style scoped>
.tk-status {
  flex: none;
  width: 16px;
  height: 16px;
  color: var(--demo-edge);

  &[data-status='Backlog'] {
    stroke-dasharray: 1;
  }
  &[data-status='In progress'] {
    color: #c98407;
  }
  &[data-status='In review'] {
    color: #5b82e8;
  }
  &[data-status='Done'] {
    color: var(--demo-accent);
  }
}
</style>
