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
    <NavigationMenu.Root aria-label="Library">
      <NavigationMenu.List class="demo-nav-list">
        <NavigationMenu.Item>
          <NavigationMenu.Trigger class="demo-nav-trigger">
            Browse
            <NavigationMenu.Icon class="demo-nav-icon" />
          </NavigationMenu.Trigger>
          <NavigationMenu.Content>
            <!-- This nested menu has no positioner, so one of its items is always showing. -->
            <NavigationMenu.Root
              class="split"
              orientation="vertical"
              default-value="Popups"
            >
              <NavigationMenu.List class="demo-nav-links side">
                <NavigationMenu.Item
                  v-for="(links, name) in sections"
                  :key="name"
                  :value="name"
                >
                  <NavigationMenu.Trigger class="demo-nav-trigger">
                    {{ name }}
                    <NavigationMenu.Icon class="demo-nav-icon demo-sideways" />
                  </NavigationMenu.Trigger>
                  <NavigationMenu.Content class="demo-nav-content">
                    <NavigationLinks :links />
                  </NavigationMenu.Content>
                </NavigationMenu.Item>
              </NavigationMenu.List>
              <NavigationMenu.Viewport class="demo-nav-viewport" />
            </NavigationMenu.Root>
          </NavigationMenu.Content>
        </NavigationMenu.Item>
      </NavigationMenu.List>

      <NavigationMenu.Positioner :side-offset="10">
        <NavigationMenu.Popup class="demo-popup demo-fade">
          <NavigationMenu.Viewport />
        </NavigationMenu.Popup>
      </NavigationMenu.Positioner>
    </NavigationMenu.Root>
  </div>
</template>

<style scoped>
.split {
  display: grid;
  grid-template-columns: 110px 200px;
}
.side {
  padding: 6px;
  border-inline-end: 1px solid var(--demo-line);
}
.demo-nav-content {
  width: 200px;
}
</style>
