<script setup lang="ts">
import { RouterLink, type RouteLocationRaw } from 'vue-router'

defineProps<{ to: RouteLocationRaw }>()
</script>

<template>
  <!-- The router would call every link to a heading of this page the current one. -->
  <RouterLink :to :aria-current="undefined"><slot /></RouterLink>
</template>
