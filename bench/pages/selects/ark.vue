<script setup lang="ts">
import {
  SelectContent,
  SelectItem,
  SelectItemText,
  SelectPositioner,
  SelectRoot,
  SelectTrigger,
  SelectValueText,
  createListCollection,
} from '@ark-ui/vue/select'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const collection = createListCollection({ items: labels(props.items) })
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <SelectRoot :collection :default-value="['Item 3']" lazy-mount unmount-on-exit>
      <SelectTrigger>
        <SelectValueText />
      </SelectTrigger>
      <SelectPositioner>
        <SelectContent class="popup">
          <SelectItem v-for="option in collection.items" :key="option" :item="option" class="item">
            <SelectItemText>{{ option }}</SelectItemText>
          </SelectItem>
        </SelectContent>
      </SelectPositioner>
    </SelectRoot>
  </div>
</template>
