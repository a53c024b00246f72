<script setup lang="ts">
import { TreeItem, TreeItemCheckbox, TreeRoot } from 'plinth-vue'
import type { PageProps } from '../props.js'
import { oneBranch } from '../treeItems.js'

const { rows: size } = defineProps<PageProps>()
const nodes = oneBranch(size)
const expanded = nodes.map(({ id }) => id)
</script>

<template>
  <TreeRoot v-slot="{ rows: shown }" :items="nodes" :default-expanded="expanded" :default-checked="[]">
    <TreeItem v-for="row in shown" :key="row.key" :row class="item"
      ><TreeItemCheckbox class="check" />{{ row.item.label }}</TreeItem
    ></TreeRoot
  >
</template>
