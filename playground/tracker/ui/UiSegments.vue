<script setup lang="ts" generic="Value extends string">
import { Toggle, ToggleGroup } from 'plinth-vue'

defineProps<{ label: string; options: readonly Value[]; counts: Record<Value, number> }>()
const value = defineModel<Value>({ required: true })

/** Pressing the selected segment would leave none selected, so that change is ignored. */
function choose([pressed]: Value[]) {
  if (pressed) value.value = pressed
}
</script>

<template>
  <ToggleGroup class="tk-segments" :aria-label="label" :value="[value]" @value-change="choose">
    <Toggle v-for="option in options" :key="option" class="tk-segment" :value="option">
      {{ option }} <span class="tk-segment-count">{{ counts[option] }}</span>
    </Toggle>
  </ToggleGroup>
</template>

<style scoped>
.tk-segments {
  display: flex;
  padding: 2px;
  border-radius: 9px;
  background: color-mix(in srgb, var(--demo-line) 50%, transparent);
}
.tk-segment {
  flex: auto;
  height: 30px;
  padding: 0 12px;
  border: 0;
  border-radius: 7px;
  outline-offset: 0;
  background: none;
  color: var(--demo-muted);
  font: inherit;
  font-weight: 500;
  white-space: nowrap;

  &[data-pressed] {
    background: var(--demo-surface);
    box-shadow:
      0 0 0 1px var(--demo-line),
      0 1px 2px rgb(0 0 0 / 0.1);
    color: var(--demo-text);
  }
}
.dark .tk-segment[data-pressed] {
  background: var(--demo-tint);
}
.tk-segment-count {
  margin-inline-start: 2px;
  color: var(--demo-muted);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
</style>
