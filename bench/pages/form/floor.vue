<script setup lang="ts">
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <form>
    <label v-for="row in rows" :key="row" class="row"
      >Field {{ row }} <input :name="`field${row}`" required />
    </label>
  </form>
</template>
