<script setup lang="ts">
import { NavigationMenu } from 'plinth-vue'
import { RouterLink } from 'vue-router'

defineProps<{ links: { to: string; title: string; about: string }[] }>()
</script>

<template>
  <ul class="nav-links">
    <li v-for="{ to, title, about } in links" :key="to">
      <NavigationMenu.Link :as="RouterLink" class="nav-link" :to close-on-click>
        {{ title }}
        <small>{{ about }}</small>
      </NavigationMenu.Link>
    </li>
  </ul>
</template>
