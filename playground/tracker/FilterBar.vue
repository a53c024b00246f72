<script setup lang="ts">
import FilterDrawer from './FilterDrawer.vue'
import FilterFields from './FilterFields.vue'
import { useTracker } from './state/tracker'
import { views } from './state/useFilters'
import UiInput from './ui/UiInput.vue'
import UiSegments from './ui/UiSegments.vue'

const { filters, isNarrow } = useTracker()
const { criteria, counts } = filters
</script>

<template>
  <div class="tk-filters" role="search" aria-label="Issues">
    <UiSegments v-model="criteria.view" class="tk-views" label="Status" :options="views" :counts />
    <UiInput v-model="criteria.text" type="search" aria-label="Filter" placeholder="Filter by title or ID" />
    <FilterDrawer v-if="isNarrow" />
    <FilterFields v-else hide-labels />
  </div>
</template>

<style scoped>
.tk-filters {
  display: grid;
  grid-template-columns: 1fr minmax(120px, 220px) 130px minmax(150px, 230px) 160px;
  align-items: start;
  gap: 8px;
}
.tk-views {
  justify-self: start;
}

@media (width < 1120px) {
  .tk-filters {
    grid-template-columns: 1fr auto;
    align-items: center;
  }
  .tk-views {
    grid-column: 1 / -1;
    justify-self: stretch;
  }
}
</style>
