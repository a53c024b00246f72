<script setup lang="ts">
import LabelDot from './LabelDot.vue'
import { labels, type Label } from './state/issue'
import UiTagPicker from './ui/UiTagPicker.vue'

defineProps<{ placeholder: string }>()
const chosen = defineModel<Label[]>({ required: true })
</script>

<template>
  <UiTagPicker v-model="chosen" :options="labels" :placeholder>
    <template #icon="{ option }"><LabelDot :label="option" /></template>
  </UiTagPicker>
</template>
