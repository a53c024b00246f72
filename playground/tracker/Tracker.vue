<script setup lang="ts">
import { useTitle } from '@vueuse/core'
import { useTooltipProvider } from 'plinth-vue'
import AppBar from './AppBar.vue'
import BulkBar from './BulkBar.vue'
import FilterBar from './FilterBar.vue'
import IssueEditor from './IssueEditor.vue'
import IssueTable from './IssueTable.vue'
import PageHeading from './PageHeading.vue'
import { provideTracker } from './state/tracker'
import UiConfirm from './ui/UiConfirm.vue'
import UiToasts from './ui/UiToasts.vue'
import '../demos/theme.css'

const { actions } = provideTracker()
useTooltipProvider()
useTitle('Lantern, an example app · Plinth', { restoreOnUnmount: false })
</script>

<template>
  <div class="tk-app">
    <AppBar />
    <main class="tk-main">
      <PageHeading />
      <FilterBar />
      <IssueTable />
      <BulkBar />
    </main>

    <IssueEditor />
    <UiConfirm :handle="actions.confirmation" />
    <UiToasts />
  </div>
</template>

<style scoped>
.tk-app {
  --gutter: max(clamp(12px, 3vw, 32px), (100% - 1200px) / 2);
  min-height: 100dvh;
  background: color-mix(in srgb, var(--stage) 70%, var(--page));
  font-size: 14px;
}
.tk-main {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
  padding: 20px var(--gutter) 80px;
}
</style>
