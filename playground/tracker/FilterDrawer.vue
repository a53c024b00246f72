<script setup lang="ts">
import * as Drawer from 'plinth-vue/drawer'
import { computed } from 'vue'
import FilterFields from './FilterFields.vue'
import ProjectTree from './ProjectTree.vue'
import { ALL_PROJECTS } from './state/projects'
import { useTracker } from './state/tracker'
import { columns } from './state/useSorting'
import UiActions from './ui/UiActions.vue'
import UiButton from './ui/UiButton.vue'
import UiDrawer from './ui/UiDrawer.vue'
import UiField from './ui/UiField.vue'
import UiSelect from './ui/UiSelect.vue'

const { filters, sorting } = useTracker()
const { criteria, found, clear } = filters
const inUse = computed(
  () =>
    criteria.labels.length +
    [criteria.team !== 'All teams', criteria.project !== ALL_PROJECTS, criteria.due].filter(Boolean).length,
)
</script>

<template>
  <Drawer.Root>
    <Drawer.Trigger :as="UiButton" icon="filter">Filters{{ inUse ? ` (${inUse})` : '' }}</Drawer.Trigger>
    <UiDrawer title="Filters">
      <div class="tk-drawer-fields">
        <FilterFields />
        <UiField label="Sort by">
          <UiSelect
            :model-value="sorting.order.column"
            :options="columns"
            @update:model-value="sorting.sortBy"
          />
        </UiField>
        <ProjectTree />
      </div>
      <UiActions>
        <UiButton @click="clear">Clear</UiButton>
        <Drawer.Close :as="UiButton" variant="primary">
          Show {{ found.length }} {{ found.length === 1 ? 'issue' : 'issues' }}
        </Drawer.Close>
      </UiActions>
    </UiDrawer>
  </Drawer.Root>
</template>

<style scoped>
.tk-drawer-fields {
  display: grid;
  gap: 14px;
}
</style>
