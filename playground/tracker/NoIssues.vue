<script setup lang="ts">
import { useTracker } from './state/tracker'
import UiButton from './ui/UiButton.vue'
import UiIcon from './ui/UiIcon.vue'

const { issues, filters, sorting, actions, jumpTo } = useTracker()

/** The button disappears with the empty state, so focus must move elsewhere. */
function showAll() {
  filters.clear()
  jumpTo(sorting.sorted.value[0]!)
}
</script>

<template>
  <div class="tk-empty">
    <span class="tk-empty-icon"><UiIcon :name="issues.length ? 'search' : 'check'" /></span>
    <template v-if="issues.length">
      <p><strong>No issues match</strong>Try other words, or fewer filters.</p>
      <UiButton @click="showAll">Clear filters</UiButton>
    </template>
    <template v-else>
      <p><strong>No issues</strong>Nothing is waiting for anyone.</p>
      <UiButton @click="actions.create()">Create an issue</UiButton>
    </template>
  </div>
</template>

<style scoped>
.tk-empty {
  display: grid;
  justify-items: center;
  gap: 14px;
  padding: 64px 16px;
  text-align: center;

  p {
    margin: 0;
    color: var(--demo-muted);
  }
  strong {
    display: block;
    color: var(--demo-text);
    font-size: 16px;
    font-weight: 600;
  }
}
.tk-empty-icon {
  display: flex;
  padding: 14px;
  border-radius: 50%;
  background: var(--demo-tint);
  color: var(--demo-accent);
}
</style>
