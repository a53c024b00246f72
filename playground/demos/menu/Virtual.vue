<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useMenu } from 'plinth-vue'
import { ref, shallowRef } from 'vue'
import '../theme.css'
import '../popup.css'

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
const address = ref(items[0])

const {
  mounted,
  getTriggerProps,
  getPositionerProps,
  getPopupProps,
  getItemProps,
} = useMenu({
  items,
  popupRef: scroller,
  sideOffset: 6,
  onHighlightChange(_, { index, reason }) {
    if (reason === 'keyboard') virtualizer.value.scrollToIndex(index)
  },
})
</script>

<template>
  <div class="demo-stage">
    <button class="demo-button" v-bind="getTriggerProps()">
      Deliver to {{ address }}
    </button>
    <div v-if="mounted" v-bind="getPositionerProps()">
      <div class="demo-popup demo-menu demo-scrolls" v-bind="getPopupProps()">
        <div
          :style="{
            position: 'relative',
            height: `${virtualizer.getTotalSize()}px`,
          }"
        >
          <div
            v-for="{ index, start } in virtualizer.getVirtualItems()"
            :key="index"
            class="demo-item"
            :style="{ position: 'absolute', insetInline: 0, top: `${start}px` }"
            v-bind="
              getItemProps(
                { value: items[index] },
                { onClick: () => (address = items[index]) },
              )
            "
          >
            {{ items[index] }}
          </div>
        </div>
      </div>
    </div>
  </div>
</template>
