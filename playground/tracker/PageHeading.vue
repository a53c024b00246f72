<script setup lang="ts">
import * as Meter from 'plinth-vue/meter'
import { computed } from 'vue'
import { useTracker } from './state/tracker'
import UiButton from './ui/UiButton.vue'

const { issues, actions } = useTracker()
const done = computed(() => issues.value.filter(({ status }) => status === 'Done').length)
</script>

<template>
  <div class="tk-heading">
    <h1 class="tk-title" tabindex="-1">Issues</h1>
    <Meter.Root class="tk-meter" :value="done" :max="issues.length || 1">
      <Meter.Track class="tk-meter-track"><Meter.Indicator class="tk-meter-fill" /></Meter.Track>
      <Meter.Label>{{ done }} of {{ issues.length }} done</Meter.Label>
    </Meter.Root>
    <UiButton variant="primary" icon="plus" @click="actions.create()">New issue</UiButton>
  </div>
</template>

<style scoped>
.tk-heading {
  display: flex;
  align-items: center;
  gap: clamp(12px, 2vw, 20px);
}
.tk-title {
  margin: 0;
  outline: none;
  font-size: 22px;
  font-weight: 650;
  letter-spacing: -0.02em;
}
.tk-meter {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 10px;
  color: var(--demo-muted);
  font-size: 13px;
}
.tk-meter-track {
  width: 96px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--demo-line);

  @media (width < 500px) {
    display: none;
  }
}
.tk-meter-fill {
  background: var(--demo-accent);
}
</style>
