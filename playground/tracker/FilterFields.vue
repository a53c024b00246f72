<!-- The filters that are in the bar on a wide screen, and in the drawer on a narrow one. -->
<script setup lang="ts">
import LabelPicker from './LabelPicker.vue'
import { useTracker } from './state/tracker'
import { teamChoices } from './state/useFilters'
import UiField from './ui/UiField.vue'
import UiSelect from './ui/UiSelect.vue'

defineProps<{ hideLabels?: boolean }>()
const { criteria } = useTracker().filters
</script>

<template>
  <UiField label="Team" :hide-label="hideLabels">
    <UiSelect v-model="criteria.team" :options="teamChoices" />
  </UiField>
  <UiField label="Labels" :hide-label="hideLabels">
    <LabelPicker v-model="criteria.labels" placeholder="Any label" />
  </UiField>
</template>
