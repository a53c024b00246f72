<script setup lang="ts">
import { Combobox, ComboboxInput, ComboboxOption, ComboboxOptions } from '@headlessui/vue'
import { computed, ref } from 'vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
const query = ref('')
const matches = computed(() => options.filter((option) => option.includes(query.value)))
</script>

<template>
  <Combobox>
    <ComboboxInput @change="query = $event.target.value" />
    <ComboboxOptions as="div" class="popup absolute">
      <ComboboxOption v-for="option in matches" :key="option" as="div" :value="option" class="item">{{
        option
      }}</ComboboxOption>
    </ComboboxOptions>
  </Combobox>
</template>
