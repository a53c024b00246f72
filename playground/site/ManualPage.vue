<script setup lang="ts">
import { useTitle } from '@vueuse/core'
import type { Page } from '../manual.types'
import type { Demo } from './demos'
import PageContents from './PageContents.vue'
import PageTurner from './PageTurner.vue'
import { renderContent } from './renderContent'
import './prose.css'

const { page, demos } = defineProps<{ page: Page; demos: Map<string, Demo> }>()

const Text = () => renderContent(page.content, demos)

useTitle(page.title === 'Plinth' ? page.title : `${page.title} · Plinth`, { restoreOnUnmount: false })
</script>

<template>
  <div class="site-page">
    <PageContents v-if="page.headings.length" :headings="page.headings" />
    <article class="prose">
      <Text />
      <PageTurner />
    </article>
  </div>
</template>

<style scoped>
.site-page {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}

@media (width >= 1180px) {
  .site-page {
    grid-template-columns: minmax(0, 1fr) 230px;
    gap: 40px;
  }
  article {
    grid-area: 1 / 1;
  }
}
</style>
