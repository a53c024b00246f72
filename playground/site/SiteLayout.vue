<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core'
import { Button } from 'plinth-vue'
import { useTemplateRef } from 'vue'
import { RouterLink, RouterView } from 'vue-router'
import DarkSwitch from './DarkSwitch.vue'
import logo from './logo.svg'
import NavigationDrawer from './NavigationDrawer.vue'
import SearchDialog from './SearchDialog.vue'
import SiteNavigation from './SiteNavigation.vue'

const isWide = useMediaQuery('(width >= 820px)')
const main = useTemplateRef('main')
</script>

<template>
  <div class="site">
    <header class="site-header">
      <!-- This is a button and not a link, because the router would treat a URL fragment as a route. -->
      <Button class="site-button site-skip" @click="main!.focus()">Skip to the text</Button>
      <NavigationDrawer v-if="!isWide" />
      <RouterLink class="site-name" to="/"
        ><img :src="logo" alt="" width="26" height="26" />Plinth</RouterLink
      >
      <RouterLink v-if="isWide" class="site-link" to="/tracker">Example app</RouterLink>
      <SearchDialog />
      <DarkSwitch />
    </header>
    <SiteNavigation v-if="isWide" class="site-sidebar" />
    <main ref="main" tabindex="-1"><RouterView /></main>
  </div>
</template>

<style scoped>
.site {
  /* With this stacking context, popups that are teleported to the body cover the header without a z-index. */
  isolation: isolate;
  max-width: 1400px;
  margin: auto;
  padding-inline: 16px;
}
.site-header {
  position: sticky;
  top: 0;
  z-index: 10;
  display: flex;
  grid-column: 1 / -1;
  align-items: center;
  gap: clamp(10px, 2vw, 20px);
  box-sizing: border-box;
  height: var(--header-height);
  margin-inline: -16px;
  padding-inline: 16px;
  border-bottom: 1px solid var(--demo-line);
  background: var(--demo-page);
}
/* The header is always in view, so focusing its controls must not scroll the page. */
.site-header :deep(*) {
  scroll-margin-top: calc(var(--header-height) * -2);
}
.site-skip:not(:focus) {
  position: absolute;
  clip-path: inset(50%);
}
.site-name {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-inline-end: auto;
  color: inherit;
  font-size: 20px;
  font-weight: 700;
  letter-spacing: -0.02em;
  text-decoration: none;
}
.site-link {
  color: inherit;
  font-size: 14px;
  text-decoration: none;

  &:hover {
    color: var(--demo-accent);
  }
}
.site-sidebar {
  position: sticky;
  top: var(--header-height);
  box-sizing: border-box;
  height: calc(100dvh - var(--header-height));
  padding-block: 32px;
}
main {
  outline: none;
}

@media (width >= 820px) {
  .site {
    display: grid;
    grid-template-columns: 210px minmax(0, 1fr);
    column-gap: 40px;
    padding-inline: 28px;
  }
}
</style>
