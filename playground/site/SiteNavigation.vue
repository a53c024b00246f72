<script setup lang="ts">
import { groups } from 'virtual:manual'
import { useTemplateRef, watch } from 'vue'
import { RouterLink, useRoute } from 'vue-router'
import { revealCurrent } from './revealCurrent'

defineEmits<{ leave: [] }>()

const route = useRoute()
const list = useTemplateRef('list')

watch([list, () => route.path], () => revealCurrent(list.value), { flush: 'post' })
</script>

<template>
  <nav ref="list" class="site-navigation" aria-label="Manual">
    <template v-for="{ title, pages } in groups" :key="title">
      <p class="site-caption">{{ title }}</p>
      <ul :aria-label="title">
        <li v-for="page in pages" :key="page.to">
          <RouterLink :to="page.to" @click="$emit('leave')">{{ page.title }}</RouterLink>
        </li>
      </ul>
    </template>
  </nav>
</template>

<style scoped>
.site-navigation {
  overflow-y: auto;
  overscroll-behavior: contain;
  scrollbar-width: thin;
}
ul {
  margin: 0 0 22px;
  padding: 0;
  list-style: none;
}
a {
  display: block;
  padding: 4px 12px;
  border-radius: 7px;
  outline-offset: -2px;
  color: var(--demo-muted);
  font-size: 14px;
  text-decoration: none;

  &:hover {
    color: var(--demo-text);
  }
  &[aria-current] {
    background: var(--demo-tint);
    color: var(--demo-accent);
    font-weight: 600;
  }
}
</style>
