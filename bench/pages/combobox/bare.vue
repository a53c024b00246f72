<script setup lang="ts">
import { BareElement } from '../bareParts.js'
import { computed, ref } from 'vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
const open = ref(false)
const query = ref('')
const matches = computed(() => options.filter((option) => option.includes(query.value)))
</script>

<template>
  <input v-model="query" @keydown="open = true" />
  <div v-if="open" role="listbox" class="popup absolute">
    <BareElement v-for="option in matches" :key="option" as="div" role="option" class="item">{{
      option
    }}</BareElement>
  </div>
</template>
