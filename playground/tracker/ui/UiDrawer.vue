<script setup lang="ts">
import * as Drawer from 'plinth-vue/drawer'
import UiIconButton from './UiIconButton.vue'

defineProps<{ title: string }>()
</script>

<template>
  <Drawer.VirtualKeyboardProvider>
    <Drawer.Backdrop class="tk-backdrop" />
    <Drawer.Popup class="tk-layer tk-surface tk-drawer">
      <div class="tk-panel-header">
        <Drawer.Title class="tk-panel-title">{{ title }}</Drawer.Title>
        <Drawer.Close :as="UiIconButton" icon="close" label="Close" />
      </div>
      <Drawer.Content><slot /></Drawer.Content>
    </Drawer.Popup>
  </Drawer.VirtualKeyboardProvider>
</template>

<style scoped src="./popup.css" />
<style scoped src="./panel.css" />
<style scoped>
.tk-drawer {
  position: fixed;
  inset: auto 0 0;
  max-height: calc(100dvh - 24px);
  overflow-y: auto;
  padding: 8px 16px calc(20px + var(--drawer-keyboard-inset, 0px));
  border: 0;
  border-radius: 18px 18px 0 0;
  /* The shadow fills the gap when the drawer is pulled past its edge. */
  box-shadow: 0 40px var(--demo-surface);
  translate: 0 var(--drawer-swipe-movement-y);
  transition: translate calc(var(--drawer-swipe-strength) * 300ms) cubic-bezier(0.2, 0.8, 0.2, 1);

  &::before {
    display: block;
    width: 36px;
    height: 4px;
    margin: 0 auto 10px;
    border-radius: 2px;
    background: var(--demo-line);
    content: '';
  }
  &[data-starting-style],
  &[data-ending-style] {
    translate: 0 100%;
  }
  &[data-swiping] {
    transition: none;
  }
  @media (prefers-reduced-motion: reduce) {
    transition: none;
  }
}
</style>
