<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import * as Combobox from 'plinth-vue/combobox'
import { computed, useTemplateRef } from 'vue'

const { items } = defineProps<{ items: readonly string[] }>()

const list = useTemplateRef('list')
const virtualizer = useVirtualizer(
  computed(() => ({
    count: items.length,
    estimateSize: () => 32,
    getScrollElement: () => list.value,
    paddingStart: 5,
    paddingEnd: 5,
    scrollPaddingStart: 5,
    scrollPaddingEnd: 5,
    overscan: 5,
  })),
)

defineExpose({
  scrollToIndex: (index: number) => virtualizer.value.scrollToIndex(index),
})
</script>

<template>
  <Combobox.List as-child>
    <div ref="list" class="demo-scrolls">
      <div
        v-if="items.length"
        :style="{
          position: 'relative',
          height: `${virtualizer.getTotalSize()}px`,
        }"
      >
        <Combobox.Item
          v-for="{ index, start } in virtualizer.getVirtualItems()"
          :key="items[index]"
          class="demo-item demo-option"
          :style="{
            position: 'absolute',
            insetInline: '5px',
            top: `${start}px`,
          }"
          :value="items[index]"
          :index
        >
          <Combobox.ItemIndicator class="demo-tick">✓</Combobox.ItemIndicator>
          {{ items[index] }}
        </Combobox.Item>
      </div>
    </div>
  </Combobox.List>
</template>
