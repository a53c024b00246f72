<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { isDark } from '../isDark'
import CommandPalette from './CommandPalette.vue'
import UiIcon from './ui/UiIcon.vue'
import UiSwitch from './ui/UiSwitch.vue'
</script>

<template>
  <header class="tk-bar">
    <div class="tk-brand">
      <span class="tk-logo"><UiIcon name="lantern" /></span>Lantern
    </div>
    <CommandPalette />
    <div class="tk-bar-end">
      <RouterLink class="tk-manual" to="/"><UiIcon name="back" />Manual</RouterLink>
      <UiSwitch v-model="isDark">Dark</UiSwitch>
    </div>
  </header>
</template>

<style scoped>
.tk-bar {
  display: grid;
  grid-template-columns: 1fr auto 1fr;
  align-items: center;
  gap: 12px;
  height: 54px;
  padding-inline: var(--gutter);
  border-bottom: 1px solid var(--demo-line);
  background: var(--demo-page);

  @media (width < 1120px) {
    grid-template-columns: 1fr auto auto;
  }
}
.tk-brand,
.tk-bar-end,
.tk-manual {
  display: flex;
  align-items: center;
}
.tk-brand {
  gap: 9px;
  font-size: 16px;
  font-weight: 650;
  letter-spacing: -0.01em;
}
.tk-logo {
  display: flex;
  padding: 6px;
  border-radius: 8px;
  background: var(--demo-accent);
  color: var(--demo-on-accent);
}
.tk-bar-end {
  justify-content: end;
  gap: clamp(12px, 2vw, 24px);
}
.tk-manual {
  gap: 5px;
  border-radius: 4px;
  color: var(--demo-muted);
  font-weight: 500;
  text-decoration: none;

  &:hover {
    color: var(--demo-text);
  }
}
</style>
