<script setup lang="ts">
import { TabContent, TabList, TabTrigger, TabsRoot } from '@ark-ui/vue/tabs'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <TabsRoot default-value="Item 1" lazy-mount unmount-on-exit>
    <TabList>
      <TabTrigger v-for="label in options" :key="label" :value="label">{{ label }}</TabTrigger>
    </TabList>
    <TabContent v-for="label in options" :key="label" :value="label">Panel of {{ label }}</TabContent>
  </TabsRoot>
</template>
