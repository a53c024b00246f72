<script setup lang="ts">
import { computed } from 'vue'
import { useTracker } from './state/tracker'
import type { Column } from './state/useSorting'
import UiIcon from './ui/UiIcon.vue'

const { column } = defineProps<{ column: Column }>()
const { order, sortBy } = useTracker().sorting

const direction = computed(() => {
  if (order.column !== column) return undefined
  return order.descending ? 'descending' : 'ascending'
})
</script>

<template>
  <th scope="col" :aria-sort="direction">
    <button class="tk-sort" type="button" :data-direction="direction" @click="sortBy(column)">
      {{ column }}<UiIcon class="tk-sort-arrow" name="arrow" />
    </button>
  </th>
</template>

<style scoped>
.tk-sort {
  display: flex;
  align-items: center;
  gap: 3px;
  margin-inline: -6px;
  padding: 3px 6px;
  border: 0;
  border-radius: 6px;
  outline-offset: 0;
  background: none;
  color: inherit;
  font: inherit;

  &:hover,
  &[data-direction] {
    color: var(--demo-text);
  }
}
.tk-sort-arrow {
  scale: 0.8;

  :not([data-direction]) > & {
    visibility: hidden;
  }
  [data-direction='descending'] > & {
    rotate: 180deg;
  }
}
</style>
