<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useList } from 'plinth-vue'
import { shallowRef } from 'vue'
import '../theme.css'
import '../list.css'

const items = Array.from(
  { length: 100_000 },
  (_, index) => `${index + 1} Long Street`,
)
const scroller = shallowRef<HTMLElement | null>(null)
const virtualizer = useVirtualizer({
  count: items.length,
  estimateSize: () => 32,
  getScrollElement: () => scroller.value,
})

const { selectedValues, getRootProps, getItemProps } = useList({
  items,
  rootRef: scroller,
  selectionMode: 'multiple',
  onHighlightChange(_, { index, reason }) {
    if (reason === 'keyboard') virtualizer.value.scrollToIndex(index)
  },
})
</script>

<template>
  <div class="demo-stage">
    <div class="demo-listbox" aria-label="Addresses" v-bind="getRootProps()">
      <div
        :style="{
          position: 'relative',
          height: `${virtualizer.getTotalSize()}px`,
        }"
      >
        <div
          v-for="{ index, start } in virtualizer.getVirtualItems()"
          :key="index"
          class="demo-listbox-option"
          :style="{ position: 'absolute', insetInline: 0, top: `${start}px` }"
          v-bind="getItemProps(items[index]!)"
        >
          {{ items[index] }}
        </div>
      </div>
    </div>
    <p class="demo-note">{{ selectedValues.length }} selected</p>
  </div>
</template>
