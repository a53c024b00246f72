<script setup lang="ts">
import { NavigationMenu } from 'plinth-vue'
import NavigationLinks from '../NavigationLinks.vue'
import { sections } from './sections'
import '../theme.css'
import '../popup.css'
import '../navigation.css'
</script>

<template>
  <NavigationMenu.Root aria-label="Library">
    <NavigationMenu.List class="nav-list">
      <NavigationMenu.Item>
        <NavigationMenu.Trigger class="nav-trigger">
          Browse
          <NavigationMenu.Icon class="nav-icon" />
        </NavigationMenu.Trigger>
        <NavigationMenu.Content>
          <!-- It has no positioner, so one of its items is always showing. -->
          <NavigationMenu.Root
            class="split"
            orientation="vertical"
            default-value="Popups"
          >
            <NavigationMenu.List class="nav-links side">
              <NavigationMenu.Item
                v-for="(links, name) in sections"
                :key="name"
                :value="name"
              >
                <NavigationMenu.Trigger class="nav-trigger">
                  {{ name }}
                  <NavigationMenu.Icon class="nav-icon sideways" />
                </NavigationMenu.Trigger>
                <NavigationMenu.Content class="nav-content">
                  <NavigationLinks :links />
                </NavigationMenu.Content>
              </NavigationMenu.Item>
            </NavigationMenu.List>
            <NavigationMenu.Viewport class="nav-viewport" />
          </NavigationMenu.Root>
        </NavigationMenu.Content>
      </NavigationMenu.Item>
    </NavigationMenu.List>

    <NavigationMenu.Positioner :side-offset="10">
      <NavigationMenu.Popup class="popup fade">
        <NavigationMenu.Viewport />
      </NavigationMenu.Popup>
    </NavigationMenu.Positioner>
  </NavigationMenu.Root>
</template>

<style scoped>
.split {
  display: grid;
  grid-template-columns: 110px 200px;
}
.side {
  padding: 6px;
  border-inline-end: 1px solid var(--line);
}
.nav-content {
  width: 200px;
}
</style>
