<script setup lang="ts">
import { useStorage, useTitle } from '@vueuse/core'
import { useTooltipProvider } from 'plinth-vue'
import * as Splitter from 'plinth-vue/splitter'
import AppBar from './AppBar.vue'
import BulkBar from './BulkBar.vue'
import FilterBar from './FilterBar.vue'
import IssueEditor from './IssueEditor.vue'
import IssuePages from './IssuePages.vue'
import IssueTable from './IssueTable.vue'
import PageHeading from './PageHeading.vue'
import ProjectTree from './ProjectTree.vue'
import { provideTracker } from './state/tracker'
import StorageNote from './StorageNote.vue'
import UiConfirm from './ui/UiConfirm.vue'
import UiToasts from './ui/UiToasts.vue'
import '../demos/theme.css'

const { actions, isKept, isNarrow } = provideTracker()
// Where storage is denied, the page has a warning already.
const sizes = useStorage<string[]>('plinth-tracker-sizes', [], undefined, {
  writeDefaults: false,
  onError() {},
})
useTooltipProvider()
useTitle('Lantern, an example app · Plinth', { restoreOnUnmount: false })
</script>

<template>
  <div class="tk-app">
    <AppBar />
    <Splitter.Root v-model="sizes" class="tk-body">
      <template v-if="!isNarrow">
        <Splitter.Panel
          as="nav"
          default-size="190px"
          min-size="170px"
          max-size="300px"
          collapsible
          aria-label="Sidebar"
          ><ProjectTree
        /></Splitter.Panel>
        <Splitter.Handle class="tk-handle" aria-label="Sidebar width" />
      </template>
      <Splitter.Panel as="main" class="tk-main">
        <PageHeading />
        <p v-if="!isKept" class="tk-warning" role="alert">
          This browser is not keeping your changes. A reload will lose them.
        </p>
        <FilterBar />
        <IssueTable />
        <IssuePages />
        <BulkBar />
      </Splitter.Panel>
    </Splitter.Root>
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
  padding: 20px var(--gutter) 14px;
}
.tk-handle {
  width: 20px;
  border-radius: 6px;
  cursor: col-resize;

  &:hover,
  &[data-dragging] {
    background: linear-gradient(var(--demo-accent) 0 0) center / 2px 100% no-repeat;
  }
}
.tk-main {
  display: grid;
  align-content: start;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
}
.tk-warning {
  margin: 0;
  color: var(--demo-danger);
}
</style>
