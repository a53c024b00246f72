<script setup lang="ts">
import type { ChangeDetails } from 'plinth-vue'
import * as Pagination from 'plinth-vue/pagination'
import { useRoute, useRouter } from 'vue-router'
import { countries } from '../countries'
import '../theme.css'
import '../pagination.css'

const PAGE_SIZE = 3
const route = useRoute()
const router = useRouter()

const placeOf = (page: number) => ({ query: { ...route.query, page } })
const countriesOn = (page: number) =>
  countries.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)

function go(page: number, { reason, event }: ChangeDetails) {
  // The router follows the link, so the browser must not load the page.
  event?.preventDefault()
  // Back must not lead to a page that does not exist.
  router.push({ ...placeOf(page), replace: reason === 'missing' })
}
</script>

<template>
  <div class="demo-stage">
    <Pagination.Root
      v-slot="{ pages, value }"
      :value="String(route.query.page ?? 1)"
      :total="countries.length"
      :page-size="PAGE_SIZE"
      :get-href="(page) => router.resolve(placeOf(page)).href"
      aria-label="Countries"
      @value-change="go"
    >
      <div class="demo-pages">
        <Pagination.Previous class="demo-page">‹</Pagination.Previous>
        <Pagination.Item
          v-for="(page, index) in pages"
          :key="index"
          :page
          class="demo-page"
        />
        <Pagination.Next class="demo-page">›</Pagination.Next>
      </div>
      <p class="demo-note">{{ countriesOn(value).join(', ') }}</p>
    </Pagination.Root>
  </div>
</template>

<style scoped>
.demo-note {
  margin-top: 12px;
}
</style>
