<script setup lang="ts">
import { groups } from 'virtual:manual'
import { RouterLink, useRoute } from 'vue-router'

const { path } = useRoute()
const pages = groups.flatMap((group) => group.pages)
const index = pages.findIndex(({ to }) => to === path)
const [previous, next] = [pages[index - 1], pages[index + 1]]
</script>

<template>
  <nav class="site-turner" aria-label="Neighbouring pages">
    <RouterLink v-if="previous" :to="previous.to" rel="prev"
      ><small>Previous</small> {{ previous.title }}</RouterLink
    >
    <RouterLink v-if="next" :to="next.to" rel="next"><small>Next</small> {{ next.title }}</RouterLink>
  </nav>
</template>

<style scoped>
.site-turner {
  display: flex;
  gap: 16px;
  margin-top: 56px;
  padding-top: 20px;
  border-top: 1px solid var(--demo-line);

  a {
    text-decoration: none;
  }
  [rel='next'] {
    margin-inline-start: auto;
    text-align: end;
  }
  small {
    display: block;
    color: var(--demo-muted);
  }
}
</style>
