<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useScrollArea } from 'plinth-vue'
import { shallowRef } from 'vue'
import '../theme.css'
import '../scroll.css'

const viewport = shallowRef<HTMLElement | null>(null)
const area = useScrollArea({ viewportRef: viewport })
const { hasOverflowY } = area

const virtualizer = useVirtualizer({
  count: 100_000,
  estimateSize: () => 32,
  getScrollElement: () => viewport.value,
  overscan: 5,
})
</script>

<template>
  <div class="demo-stage">
    <div class="demo-scroll-box" v-bind="area.getRootProps()">
      <div
        class="demo-scroll-viewport"
        role="region"
        aria-label="Blocks"
        v-bind="area.getViewportProps()"
      >
        <div
          :style="{
            position: 'relative',
            height: `${virtualizer.getTotalSize()}px`,
          }"
        >
          <div
            v-for="{ index, start } in virtualizer.getVirtualItems()"
            :key="index"
            class="demo-scroll-row"
            :style="{ position: 'absolute', insetInline: 0, top: `${start}px` }"
          >
            Block {{ index + 1 }}
          </div>
        </div>
      </div>
      <div
        v-if="hasOverflowY"
        class="demo-scrollbar"
        v-bind="area.getScrollbarProps()"
      >
        <div class="demo-scroll-thumb" v-bind="area.getThumbProps()" />
      </div>
    </div>
  </div>
</template>
