<script setup lang="ts">
import * as NavigationMenu from 'plinth-vue/navigation-menu'
import NavigationLinks from '../NavigationLinks.vue'
import { sections } from './sections'
import '../theme.css'
import '../popup.css'
import '../navigation.css'
</script>

<template>
  <div class="demo-stage">
    <NavigationMenu.Root aria-label="Site">
      <NavigationMenu.List class="demo-nav-list">
        <NavigationMenu.Item v-for="(links, name) in sections" :key="name">
          <NavigationMenu.Trigger class="demo-nav-trigger">
            {{ name }}
            <NavigationMenu.Icon class="demo-nav-icon" />
          </NavigationMenu.Trigger>
          <NavigationMenu.Content
            class="demo-nav-content"
            :class="{ 'demo-wide': links.length > 3 }"
          >
            <NavigationLinks :links />
          </NavigationMenu.Content>
        </NavigationMenu.Item>
        <NavigationMenu.Item>
          <NavigationMenu.Link class="demo-nav-link" href="#/forms">
            Forms
          </NavigationMenu.Link>
        </NavigationMenu.Item>
      </NavigationMenu.List>

      <NavigationMenu.Positioner class="demo-nav-positioner" :side-offset="14">
        <NavigationMenu.Popup class="demo-popup demo-nav-popup">
          <NavigationMenu.Arrow class="demo-arrow demo-nav-arrow" />
          <NavigationMenu.Viewport class="demo-nav-viewport" />
        </NavigationMenu.Popup>
      </NavigationMenu.Positioner>
    </NavigationMenu.Root>
  </div>
</template>
