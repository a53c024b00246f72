<script setup lang="ts">
import { useTitle } from '@vueuse/core'
import type { Page } from '../pages'
import DemoCard from './DemoCard.vue'

const { page } = defineProps<{ page: Page }>()

useTitle(() => `${page.title} · Plinth`)
</script>

<template>
  <h1>{{ page.title }}</h1>
  <p class="site-summary">{{ page.summary }}</p>
  <DemoCard
    v-for="[file, title, hint] in page.demos"
    :key="page.slug + file"
    :path="`${page.slug}/${file}`"
    :title
    :hint
  />
</template>
