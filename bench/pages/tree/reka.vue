<script setup lang="ts">
import { TreeItem, TreeRoot } from 'reka-ui'
import type { PageProps } from '../props.js'
import { branches } from '../treeItems.js'

const { rows: size } = defineProps<PageProps>()
const nodes = branches(size, 20)
const expanded = nodes.map(({ id }) => id)
const keyOf = ({ id }: { id: string }) => id
</script>

<template>
  <TreeRoot v-slot="{ flattenItems }" as="div" :items="nodes" :get-key="keyOf" :default-expanded="expanded">
    <TreeItem v-for="row in flattenItems" :key="row._id" v-bind="row.bind" as="div" class="item">{{
      row.value.label
    }}</TreeItem></TreeRoot
  >
</template>
