<script setup lang="ts">
import { TreeItem, TreeRoot } from 'reka-ui'
import type { PageProps } from '../props.js'
import { oneBranch } from '../treeItems.js'

const { rows: size } = defineProps<PageProps>()
const nodes = oneBranch(size)
const expanded = nodes.map(({ id }) => id)
const keyOf = ({ id }: { id: string }) => id
</script>

<template>
  <TreeRoot
    v-slot="{ flattenItems }"
    as="div"
    :items="nodes"
    :get-key="keyOf"
    :default-expanded="expanded"
    multiple
    propagate-select
    bubble-select
  >
    <TreeItem
      v-for="row in flattenItems"
      :key="row._id"
      v-slot="{ isSelected }"
      v-bind="row.bind"
      as="div"
      class="item"
      @toggle.prevent
    >
      <span class="check" :data-checked="isSelected ? '' : undefined" />{{ row.value.label }}</TreeItem
    ></TreeRoot
  >
</template>
