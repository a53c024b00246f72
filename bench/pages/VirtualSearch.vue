<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useCombobox } from 'plinth-vue'
import { computed, shallowRef } from 'vue'

const { size } = defineProps<{ size: number }>()
const scroller = shallowRef<HTMLElement>()

const { mounted, items, getInputProps, getPositionerProps, getPopupProps, getListProps, getItemProps } =
  useCombobox({
    items: Array.from({ length: size }, (_, index) => `Item ${index + 1}`),
    virtualized: true,
    autoHighlight: true,
    listRef: scroller,
  })
const rows = useVirtualizer(
  computed(() => ({
    count: items.value.length,
    getScrollElement: () => scroller.value ?? null,
    estimateSize: () => 24,
  })),
)
</script>

<template>
  <input v-bind="getInputProps()" />
  <div v-if="mounted" v-bind="getPositionerProps()">
    <div v-bind="getPopupProps()">
      <div class="popup" v-bind="getListProps()">
        <div :style="{ height: `${rows.getTotalSize()}px` }">
          <div
            v-for="{ index } in rows.getVirtualItems()"
            :key="items[index]"
            class="item"
            v-bind="getItemProps({ value: items[index], index })"
          >
            {{ items[index] }}
          </div>
        </div>
      </div>
    </div>
  </div>
</template>
