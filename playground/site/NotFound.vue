<script setup lang="ts">
import { useTitle } from '@vueuse/core'
import { RouterLink } from 'vue-router'
import './prose.css'

useTitle('No such page · Plinth', { restoreOnUnmount: false })
</script>

<template>
  <article class="prose">
    <h1 tabindex="-1">No such page</h1>
    <p>Try the search, or <RouterLink to="/">the start page</RouterLink>.</p>
  </article>
</template>
