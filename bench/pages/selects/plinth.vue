<script setup lang="ts">
import {
  SelectItem,
  SelectItemText,
  SelectPopup,
  SelectPositioner,
  SelectRoot,
  SelectTrigger,
  SelectValue,
} from 'plinth-vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <SelectRoot default-value="Item 3" :modal="false">
      <SelectTrigger>
        <SelectValue />
      </SelectTrigger>
      <SelectPositioner :align-item-with-trigger="false">
        <SelectPopup class="popup">
          <SelectItem v-for="option in options" :key="option" :value="option" class="item">
            <SelectItemText>{{ option }}</SelectItemText>
          </SelectItem>
        </SelectPopup>
      </SelectPositioner>
    </SelectRoot>
  </div>
</template>
