<script setup lang="ts">
import { Listbox, ListboxButton, ListboxOption, ListboxOptions } from '@headlessui/vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <Listbox v-slot="{ value }" default-value="Item 3">
      <ListboxButton>{{ value }}</ListboxButton>
      <ListboxOptions as="div" class="popup absolute">
        <ListboxOption v-for="option in options" :key="option" as="div" :value="option" class="item">{{
          option
        }}</ListboxOption>
      </ListboxOptions>
    </Listbox>
  </div>
</template>
