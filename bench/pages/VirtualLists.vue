<script setup lang="ts">
import { ListboxItem, ListboxRoot, TreeItem, TreeRoot } from 'plinth-vue'
import { Virtualizer } from 'plinth-vue/virtualizer'
import { branches } from './treeItems.js'

const { size, kind } = defineProps<{ size: number; kind: 'listbox' | 'uneven' | 'closed' | 'open' }>()
const isTree = kind === 'closed' || kind === 'open'
const labels = isTree ? [] : Array.from({ length: size }, (_, index) => `Item ${index + 1}`)
const nodes = isTree ? branches(size, 100) : []
const expanded = kind === 'open' ? nodes.slice(1).map(({ id }) => id) : []
</script>

<template>
  <TreeRoot v-if="isTree" class="popup" :items="nodes" :default-expanded="expanded">
    <Virtualizer v-slot="{ item }" :estimate-size="24">
      <TreeItem :row="item" class="item" />
    </Virtualizer>
  </TreeRoot>
  <ListboxRoot v-else class="popup" :items="labels">
    <Virtualizer v-slot="{ item, index }" :estimate-size="24">
      <ListboxItem
        :value="item"
        class="item"
        :style="kind === 'uneven' && { height: `${20 + (index % 5) * 8}px` }"
      >
        {{ item }}
      </ListboxItem>
    </Virtualizer>
  </ListboxRoot>
</template>
