<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <TabsRoot default-value="Item 1">
    <TabsList>
      <TabsTrigger v-for="label in options" :key="label" :value="label">{{ label }}</TabsTrigger>
    </TabsList>
    <TabsContent v-for="label in options" :key="label" :value="label">Panel of {{ label }}</TabsContent>
  </TabsRoot>
</template>
