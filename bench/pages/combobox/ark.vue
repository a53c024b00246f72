<script setup lang="ts">
import {
  ComboboxContent,
  ComboboxControl,
  ComboboxInput,
  ComboboxItem,
  ComboboxPositioner,
  ComboboxRoot,
  useListCollection,
} from '@ark-ui/vue/combobox'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const { collection, filter } = useListCollection({
  initialItems: labels(props.items),
  filter: (text, query) => text.includes(query),
})
</script>

<template>
  <ComboboxRoot :collection lazy-mount unmount-on-exit @input-value-change="filter($event.inputValue)">
    <ComboboxControl>
      <ComboboxInput />
    </ComboboxControl>
    <ComboboxPositioner>
      <ComboboxContent class="popup">
        <ComboboxItem v-for="option in collection.items" :key="option" :item="option" class="item">{{
          option
        }}</ComboboxItem>
      </ComboboxContent>
    </ComboboxPositioner>
  </ComboboxRoot>
</template>
