<script setup lang="ts">
import { RouterLink, type RouteLocationRaw } from 'vue-router'

defineProps<{ to: RouteLocationRaw }>()
</script>

<template>
  <!-- The router would set `aria-current` on every link to a heading of this page. -->
  <RouterLink :to :aria-current="undefined"><slot /></RouterLink>
</template>
