<script setup lang="ts">
import { useTitle } from '@vueuse/core'
import { useTooltipProvider } from 'plinth-vue'
import AppBar from './AppBar.vue'
import BulkBar from './BulkBar.vue'
import FilterBar from './FilterBar.vue'
import IssueEditor from './IssueEditor.vue'
import IssueTable from './IssueTable.vue'
import PageHeading from './PageHeading.vue'
import ProjectTree from './ProjectTree.vue'
import { provideTracker } from './state/tracker'
import StorageNote from './StorageNote.vue'
import UiConfirm from './ui/UiConfirm.vue'
import UiToasts from './ui/UiToasts.vue'
import '../demos/theme.css'

const { actions, isKept, isNarrow } = provideTracker()
useTooltipProvider()
useTitle('Lantern, an example app · Plinth', { restoreOnUnmount: false })
</script>

<template>
  <div class="tk-app">
    <AppBar />
    <div class="tk-body">
      <nav v-if="!isNarrow" class="tk-sidebar" aria-label="Sidebar"><ProjectTree /></nav>
      <main class="tk-main">
        <PageHeading />
        <p v-if="!isKept" class="tk-warning" role="alert">
          This browser is not keeping your changes. A reload will lose them.
        </p>
        <FilterBar />
        <IssueTable />
        <BulkBar />
      </main>
    </div>
    <StorageNote />

    <IssueEditor />
    <UiConfirm :handle="actions.confirmation" />
    <UiToasts />
  </div>
</template>

<style scoped>
.tk-app {
  --gutter: max(clamp(12px, 3vw, 32px), (100% - 1400px) / 2);
  /* The height at the bottom of the window that the bulk bar and a toast may cover. */
  --covered: 140px;
  min-height: 100dvh;
  background: color-mix(in srgb, var(--demo-stage) 70%, var(--demo-page));
  font-size: 14px;
}
.tk-body {
  display: flex;
  align-items: start;
  gap: 20px;
  padding: 20px var(--gutter) 14px;
}
.tk-sidebar {
  flex: 0 0 190px;
}
.tk-main {
  display: grid;
  flex: 1;
  min-width: 0;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
}
.tk-warning {
  margin: 0;
  color: var(--demo-danger);
}
</style>
