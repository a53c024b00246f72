<script setup lang="ts">
import { TreeItem, TreeRoot } from 'plinth-vue'
import type { PageProps } from '../props.js'
import { branches } from '../treeItems.js'

const { rows: size } = defineProps<PageProps>()
const nodes = branches(size, 20)
const expanded = nodes.map(({ id }) => id)
</script>

<template>
  <TreeRoot v-slot="{ rows: shown }" :items="nodes" :default-expanded="expanded">
    <TreeItem v-for="row in shown" :key="row.key" :row class="item">{{ row.item.label }}</TreeItem></TreeRoot
  >
</template>
