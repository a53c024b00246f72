<script setup lang="ts">
import { ref } from 'vue'
import type { PageProps } from '../props.js'
import { branches } from '../treeItems.js'

const { rows: size } = defineProps<PageProps>()
const nodes = branches(size, 20)
const shown = nodes.flatMap((item) => [item, ...item.children!])
const stop = ref(0)

function next({ target }: Event) {
  stop.value++
  ;((target as Element).nextElementSibling as HTMLElement).focus()
}
</script>

<template>
  <div role="tree" @keydown.down.prevent="next">
    <div
      v-for="(item, index) in shown"
      :key="item.id"
      role="treeitem"
      class="item"
      :tabindex="index === stop ? 0 : -1"
      :aria-level="item.children ? 1 : 2"
      :aria-expanded="item.children && true"
    >
      {{ item.label }}
    </div>
  </div>
</template>
