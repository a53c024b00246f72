<script setup lang="ts">
import { NavigationMenu } from 'plinth-vue'
import NavigationLinks from '../NavigationLinks.vue'
import { sections } from './sections'
import '../theme.css'
import '../popup.css'
import '../navigation.css'
</script>

<template>
  <NavigationMenu.Root aria-label="Catalogue">
    <NavigationMenu.List class="nav-list">
      <NavigationMenu.Item>
        <NavigationMenu.Trigger class="nav-trigger">
          Components
          <NavigationMenu.Icon class="nav-icon" />
        </NavigationMenu.Trigger>
        <NavigationMenu.Content class="nav-content short">
          <NavigationMenu.Root orientation="vertical">
            <NavigationMenu.List class="nav-links">
              <NavigationMenu.Item
                v-for="(links, name) in sections"
                :key="name"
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
            <NavigationMenu.Positioner
              class="nav-positioner"
              side="inline-end"
              align="start"
              :side-offset="12"
              :align-offset="-7"
            >
              <NavigationMenu.Popup class="popup nav-popup">
                <NavigationMenu.Viewport class="nav-viewport" />
              </NavigationMenu.Popup>
            </NavigationMenu.Positioner>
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
.short {
  width: 160px;
}
</style>
