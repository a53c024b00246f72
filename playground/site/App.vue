<script setup lang="ts">
import { useDark } from '@vueuse/core'
import { SwitchUnstyled } from 'plinth-vue'
import { RouterLink, RouterView } from 'vue-router'
import { pages } from '../pages'
import logo from './logo.svg'
import '../demos/switch.css'

const isDark = useDark({ storageKey: null })
</script>

<template>
  <div class="site">
    <header class="site-header">
      <RouterLink class="site-name" to="/"
        ><img :src="logo" alt="" width="26" height="26" />Plinth</RouterLink
      >
      <p>Headless, accessible primitives for Vue 3</p>
      <label class="field">Dark <SwitchUnstyled v-model="isDark" /></label>
    </header>
    <nav class="site-nav" aria-label="Components">
      <RouterLink v-for="page in pages" :key="page.slug" :to="`/${page.slug}`">{{ page.title }}</RouterLink>
    </nav>
    <main class="site-main"><RouterView /></main>
  </div>
</template>
