<!-- The filters that are in the bar on a wide screen, and in the drawer on a narrow one. -->
<script setup lang="ts">
import { fromToday } from '../demos/days'
import LabelPicker from './LabelPicker.vue'
import { useTracker } from './state/tracker'
import { teamChoices } from './state/useFilters'
import UiField from './ui/UiField.vue'
import UiRangePicker from './ui/UiRangePicker.vue'
import UiSelect from './ui/UiSelect.vue'

defineProps<{ hideLabels?: boolean }>()
const { criteria } = useTracker().filters

const presets = {
  'Next 7 days': { start: fromToday(0), end: fromToday(6) },
  'Next 30 days': { start: fromToday(0), end: fromToday(29) },
  'Any date': null,
}
</script>

<template>
  <UiField label="Team" :hide-label="hideLabels">
    <UiSelect v-model="criteria.team" :options="teamChoices" />
  </UiField>
  <UiField label="Labels" :hide-label="hideLabels">
    <LabelPicker v-model="criteria.labels" placeholder="Any label" />
  </UiField>
  <UiField label="Due" :hide-label="hideLabels">
    <UiRangePicker v-model="criteria.due" placeholder="Any date" :presets />
  </UiField>
</template>
