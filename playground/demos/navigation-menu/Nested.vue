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
    <NavigationMenu.Root aria-label="Catalogue">
      <NavigationMenu.List class="demo-nav-list">
        <NavigationMenu.Item>
          <NavigationMenu.Trigger class="demo-nav-trigger">
            Components
            <NavigationMenu.Icon class="demo-nav-icon" />
          </NavigationMenu.Trigger>
          <NavigationMenu.Content class="demo-nav-content short">
            <NavigationMenu.Root orientation="vertical">
              <NavigationMenu.List class="demo-nav-links">
                <NavigationMenu.Item
                  v-for="(links, name) in sections"
                  :key="name"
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
              <NavigationMenu.Positioner
                class="demo-nav-positioner"
                side="inline-end"
                align="start"
                :side-offset="12"
                :align-offset="-7"
              >
                <NavigationMenu.Popup class="demo-popup demo-nav-popup">
                  <NavigationMenu.Viewport class="demo-nav-viewport" />
                </NavigationMenu.Popup>
              </NavigationMenu.Positioner>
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
.short {
  width: 160px;
}
</style>
