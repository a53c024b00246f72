<script setup lang="ts">
import { Tab, TabGroup, TabList, TabPanel } from '@headlessui/vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <TabGroup>
    <TabList>
      <Tab v-for="label in options" :key="label">{{ label }}</Tab>
    </TabList>
    <TabPanel v-for="label in options" :key="label">Panel of {{ label }}</TabPanel>
  </TabGroup>
</template>
