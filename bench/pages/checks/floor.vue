<script setup lang="ts">
import { shallowRef } from 'vue'
import type { PageProps } from '../props.js'
import { oneBranch } from '../treeItems.js'

const { rows: size } = defineProps<PageProps>()
const nodes = oneBranch(size)
const shown = nodes.flatMap((item) => [item, ...item.children!])
const checked = shallowRef(new Set<string>())
const toggle = () => (checked.value = new Set(checked.value.size ? [] : shown.map(({ id }) => id)))
</script>

<template>
  <div role="tree">
    <div
      v-for="item in shown"
      :key="item.id"
      role="treeitem"
      class="item"
      :aria-checked="checked.has(item.id)"
    >
      <span class="check" :data-checked="checked.has(item.id) ? '' : undefined" @click="toggle" />{{
        item.label
      }}
    </div>
  </div>
</template>
