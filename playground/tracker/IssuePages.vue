<script setup lang="ts">
import * as Pagination from 'plinth-vue/pagination'
import { useTracker } from './state/tracker'
import { PAGE_SIZE } from './state/usePaging'
import UiIcon from './ui/UiIcon.vue'
import '../demos/pagination.css'

const { paging, sorting } = useTracker()
const { page: current } = paging
const { sorted } = sorting
</script>

<template>
  <Pagination.Root
    v-if="sorted.length > PAGE_SIZE"
    v-slot="{ pages }"
    v-model="current"
    :total="sorted.length"
    :page-size="PAGE_SIZE"
    class="demo-pages"
  >
    <Pagination.Previous class="demo-page"><UiIcon name="chevronLeft" /></Pagination.Previous>
    <Pagination.Item v-for="(page, index) in pages" :key="index" :page class="demo-page" />
    <Pagination.Next class="demo-page"><UiIcon name="chevronRight" /></Pagination.Next>
  </Pagination.Root>
</template>
