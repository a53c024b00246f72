<script setup lang="ts">
import { useTracker } from './state/tracker'
import UiButton from './ui/UiButton.vue'

const { isKept, actions } = useTracker()
</script>

<template>
  <footer class="tk-storage">
    <p v-if="isKept">Changes are kept in this browser.</p>
    <UiButton variant="quiet" icon="undo" @click="actions.reset">Restore the sample issues</UiButton>
  </footer>
</template>

<style scoped>
.tk-storage {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
  gap: 4px 8px;
  padding: 0 var(--gutter) var(--covered);
}
p {
  margin: 0;
  color: var(--demo-muted);
}
</style>
