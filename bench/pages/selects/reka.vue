<script setup lang="ts">
import {
  SelectContent,
  SelectItem,
  SelectItemText,
  SelectPortal,
  SelectRoot,
  SelectTrigger,
  SelectValue,
  SelectViewport,
} from 'reka-ui'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <SelectRoot default-value="Item 3">
      <SelectTrigger>
        <SelectValue />
      </SelectTrigger>
      <SelectPortal>
        <SelectContent position="popper" class="popup" :body-lock="false">
          <SelectViewport>
            <SelectItem v-for="option in options" :key="option" :value="option" class="item">
              <SelectItemText>{{ option }}</SelectItemText>
            </SelectItem>
          </SelectViewport>
        </SelectContent>
      </SelectPortal>
    </SelectRoot>
  </div>
</template>
