<script setup lang="ts">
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
    <div v-for="option in matches" :key="option" role="option" class="item">{{ option }}</div>
  </div>
</template>
