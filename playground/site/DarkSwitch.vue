<script setup lang="ts">
import * as Switch from 'plinth-vue/switch'
import { isDark } from '../isDark'
</script>

<template>
  <label class="site-dark">
    Dark
    <Switch.Root v-model="isDark" class="site-switch"><Switch.Thumb class="site-knob" /></Switch.Root>
  </label>
</template>

<style scoped>
.site-dark {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 14px;
}
.site-switch {
  display: flex;
  width: 30px;
  padding: 3px;
  border-radius: 10px;
  background: var(--demo-edge);

  &[data-checked] {
    background: var(--demo-accent);
  }
}
.site-knob {
  width: 14px;
  height: 14px;
  border-radius: 50%;
  background: var(--demo-page);
  transition: translate 150ms;

  &[data-checked] {
    translate: 16px;
  }
}
</style>
