<script setup lang="ts">
import { TabsList, TabsPanel, TabsRoot, TabsTab } from 'plinth-vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <TabsRoot default-value="Item 1">
    <TabsList>
      <TabsTab v-for="label in options" :key="label" :value="label">{{ label }}</TabsTab>
    </TabsList>
    <TabsPanel v-for="label in options" :key="label" :value="label">Panel of {{ label }}</TabsPanel>
  </TabsRoot>
</template>
