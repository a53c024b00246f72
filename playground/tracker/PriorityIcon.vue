<script setup lang="ts">
import type { Priority } from './state/issue'

defineProps<{ priority: Priority }>()

const bars = { Low: 1, Medium: 2, High: 3 }
</script>

<template>
  <svg class="tk-priority" viewBox="0 0 16 16" aria-hidden="true">
    <path
      v-if="priority === 'Urgent'"
      class="tk-urgent"
      d="M4 1h8a3 3 0 0 1 3 3v8a3 3 0 0 1-3 3H4a3 3 0 0 1-3-3V4a3 3 0 0 1 3-3zM7 4v5h2V4zM7 10v2h2v-2z"
    />
    <template v-else>
      <rect
        v-for="bar in 3"
        :key="bar"
        :x="bar * 5 - 3.5"
        :y="12 - bar * 3"
        width="3"
        :height="2 + bar * 3"
        rx="1"
        :opacity="bar > bars[priority] ? 0.25 : 1"
      />
    </template>
  </svg>
</template>

<style scoped>
.tk-priority {
  flex: none;
  width: 16px;
  height: 16px;
  fill: var(--demo-muted);
}
.tk-urgent {
  fill: var(--demo-danger);
  fill-rule: evenodd;
}
</style>
