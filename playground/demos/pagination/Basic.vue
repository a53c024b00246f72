<script setup lang="ts">
import * as Pagination from 'plinth-vue/pagination'
import { ref } from 'vue'
import '../theme.css'
import '../pagination.css'

const current = ref(1)
</script>

<template>
  <div class="demo-stage">
    <p class="demo-note">
      Orders {{ current * 10 - 9 }} to {{ current * 10 }} of 200
    </p>
    <Pagination.Root
      v-slot="{ pages }"
      v-model="current"
      :total="200"
      class="demo-pages"
      aria-label="Orders"
    >
      <Pagination.First class="demo-page">«</Pagination.First>
      <Pagination.Previous class="demo-page">‹</Pagination.Previous>
      <Pagination.Item
        v-for="(page, index) in pages"
        :key="index"
        :page
        class="demo-page"
      />
      <Pagination.Next class="demo-page">›</Pagination.Next>
      <Pagination.Last class="demo-page">»</Pagination.Last>
    </Pagination.Root>
  </div>
</template>
