<script setup lang="ts">
import {
  ComboboxAnchor,
  ComboboxContent,
  ComboboxInput,
  ComboboxItem,
  ComboboxPortal,
  ComboboxRoot,
} from 'reka-ui'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <ComboboxRoot>
    <ComboboxAnchor>
      <ComboboxInput />
    </ComboboxAnchor>
    <ComboboxPortal>
      <ComboboxContent position="popper" class="popup">
        <ComboboxItem v-for="option in options" :key="option" :value="option" class="item">{{
          option
        }}</ComboboxItem>
      </ComboboxContent>
    </ComboboxPortal>
  </ComboboxRoot>
</template>
