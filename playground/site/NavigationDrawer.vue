<script setup lang="ts">
import * as Drawer from 'plinth-vue/drawer'
import { ref } from 'vue'
import SiteNavigation from './SiteNavigation.vue'

const open = ref(false)
</script>

<template>
  <Drawer.Root v-model:open="open" swipe-direction="left">
    <Drawer.Trigger class="site-button" aria-label="Pages">
      <svg width="16" height="16" stroke="currentColor" stroke-width="1.5" aria-hidden="true">
        <path d="M1 3.5h14M1 8h14M1 12.5h14" />
      </svg>
    </Drawer.Trigger>
    <Drawer.Backdrop class="site-backdrop" />
    <Drawer.Popup class="site-drawer">
      <div class="site-drawer-top">
        <Drawer.Title>Pages</Drawer.Title>
        <Drawer.Close class="site-button">Close</Drawer.Close>
      </div>
      <SiteNavigation @leave="open = false" />
    </Drawer.Popup>
  </Drawer.Root>
</template>

<style scoped>
.site-drawer {
  position: fixed;
  inset: 0 auto 0 0;
  display: flex;
  flex-direction: column;
  width: min(290px, 85vw);
  outline: none;
  background: var(--demo-page);
  box-shadow: var(--demo-shadow);
  translate: var(--drawer-swipe-movement-x);
  transition: translate 200ms;

  &[data-swiping] {
    transition: none;
  }
  &[data-starting-style],
  &[data-ending-style] {
    translate: -100%;
  }
}
.site-drawer-top {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 13px 16px 13px 24px;
}
h2 {
  margin: 0;
  font-size: 17px;
}
nav {
  position: relative;
  padding-inline: 12px;
}

@media (prefers-reduced-motion: reduce) {
  .site-drawer {
    transition: none;
  }
}
</style>
