<script setup lang="ts">
import { ref } from 'vue'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
const chosen = ref('Item 1')
</script>

<template>
  <div role="tablist">
    <button
      v-for="label in options"
      :key="label"
      role="tab"
      :aria-selected="label === chosen"
      @click="chosen = label"
    >
      {{ label }}
    </button>
  </div>
  <div role="tabpanel">Panel of {{ chosen }}</div>
</template>
