<script setup lang="ts">
import {
  createTreeCollection,
  TreeViewBranch,
  TreeViewBranchContent,
  TreeViewBranchControl,
  TreeViewItem,
  TreeViewNodeProvider,
  TreeViewRoot,
  TreeViewTree,
} from '@ark-ui/vue/tree-view'
import type { PageProps } from '../props.js'
import { branches } from '../treeItems.js'

const { rows: size } = defineProps<PageProps>()
const nodes = branches(size, 20)
const expanded = nodes.map(({ id }) => id)
const collection = createTreeCollection({
  rootNode: { id: 'root', label: '', children: nodes } as (typeof nodes)[number],
  nodeToValue: ({ id }) => id,
  nodeToString: ({ label }) => label,
})
</script>

<template>
  <TreeViewRoot :collection :default-expanded-value="expanded"
    ><TreeViewTree>
      <TreeViewNodeProvider
        v-for="(branch, index) in nodes"
        :key="branch.id"
        :node="branch"
        :index-path="[index]"
        ><TreeViewBranch>
          <TreeViewBranchControl class="item">{{ branch.label }}</TreeViewBranchControl>
          <TreeViewBranchContent
            ><TreeViewNodeProvider
              v-for="(leaf, at) in branch.children"
              :key="leaf.id"
              :node="leaf"
              :index-path="[index, at]"
            >
              <TreeViewItem class="item">{{ leaf.label }}</TreeViewItem></TreeViewNodeProvider
            ></TreeViewBranchContent
          >
        </TreeViewBranch></TreeViewNodeProvider
      ></TreeViewTree
    ></TreeViewRoot
  >
</template>
