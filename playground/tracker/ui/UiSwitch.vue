<script setup lang="ts">
import { useForwardProps, type SwitchRootProps } from 'plinth-vue'
import * as Switch from 'plinth-vue/switch'

const props = defineProps<SwitchRootProps>()
const forwarded = useForwardProps(props)
</script>

<template>
  <label class="tk-switch">
    <slot />
    <Switch.Root v-bind="forwarded" class="tk-switch-track">
      <Switch.Thumb class="tk-switch-thumb" />
    </Switch.Root>
  </label>
</template>

<style scoped>
.tk-switch {
  display: flex;
  align-items: center;
  gap: 8px;
  color: var(--demo-muted);
  font-weight: 500;
}
.tk-switch-track {
  display: flex;
  width: 28px;
  padding: 2px;
  border-radius: 9px;
  background: var(--demo-edge);

  &[data-checked] {
    background: var(--demo-accent);
  }
}
.tk-switch-thumb {
  width: 14px;
  height: 14px;
  border-radius: 50%;
  background: var(--demo-page);
  transition: translate 120ms;

  &[data-checked] {
    translate: 100%;
  }
}
</style>
