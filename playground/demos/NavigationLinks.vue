<script setup lang="ts">
import * as NavigationMenu from 'plinth-vue/navigation-menu'

defineProps<{ links: { href: string; title: string; about: string }[] }>()
</script>

<template>
  <ul class="demo-nav-links">
    <li v-for="{ href, title, about } in links" :key="href">
      <NavigationMenu.Link class="demo-nav-link" :href close-on-click>
        {{ title }}
        <small>{{ about }}</small>
      </NavigationMenu.Link>
    </li>
  </ul>
</template>
