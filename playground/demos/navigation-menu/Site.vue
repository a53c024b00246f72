<script setup lang="ts">
import { NavigationMenu } from 'plinth-vue'
import { RouterLink } from 'vue-router'
import NavigationLinks from '../NavigationLinks.vue'
import { sections } from './sections'
import '../theme.css'
import '../popup.css'
import '../navigation.css'
</script>

<template>
  <NavigationMenu.Root aria-label="Site">
    <NavigationMenu.List class="nav-list">
      <NavigationMenu.Item v-for="(links, name) in sections" :key="name">
        <NavigationMenu.Trigger class="nav-trigger">
          {{ name }}
          <NavigationMenu.Icon class="nav-icon" />
        </NavigationMenu.Trigger>
        <NavigationMenu.Content
          class="nav-content"
          :class="{ wide: links.length > 3 }"
        >
          <NavigationLinks :links />
        </NavigationMenu.Content>
      </NavigationMenu.Item>
      <NavigationMenu.Item>
        <NavigationMenu.Link :as="RouterLink" class="nav-link" to="/forms">
          Forms
        </NavigationMenu.Link>
      </NavigationMenu.Item>
    </NavigationMenu.List>

    <NavigationMenu.Positioner class="nav-positioner" :side-offset="14">
      <NavigationMenu.Popup class="popup nav-popup">
        <NavigationMenu.Arrow class="arrow nav-arrow" />
        <NavigationMenu.Viewport class="nav-viewport" />
      </NavigationMenu.Popup>
    </NavigationMenu.Positioner>
  </NavigationMenu.Root>
</template>
