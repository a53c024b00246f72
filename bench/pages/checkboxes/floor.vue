<script setup lang="ts">
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div>
    <div v-for="row in rows" :key="row" class="row">
      <span>Row {{ row }}</span>
      <input type="checkbox" :name="`box${row}`" :checked="row % 2 === 0" />
    </div>
  </div>
</template>
