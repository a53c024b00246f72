<script setup lang="ts">
import {
  ComboboxInput,
  ComboboxItem,
  ComboboxList,
  ComboboxPopup,
  ComboboxPositioner,
  ComboboxRoot,
} from 'plinth-vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <ComboboxRoot :items="options">
    <ComboboxInput />
    <ComboboxPositioner>
      <ComboboxPopup class="popup">
        <ComboboxList v-slot="{ items: matches }">
          <ComboboxItem v-for="option in matches" :key="option" :value="option" class="item">{{
            option
          }}</ComboboxItem>
        </ComboboxList>
      </ComboboxPopup>
    </ComboboxPositioner>
  </ComboboxRoot>
</template>
