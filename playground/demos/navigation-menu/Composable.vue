<script setup lang="ts">
import { useNavigationMenu } from 'plinth-vue'
import { sections } from './sections'
import '../theme.css'
import '../popup.css'
import '../navigation.css'

const menu = useNavigationMenu<string>({ sideOffset: 10 })
const { mounted, container } = menu
</script>

<template>
  <div class="demo-stage">
    <nav aria-label="Manual" v-bind="menu.getRootProps()">
      <ul class="demo-nav-list" v-bind="menu.getListProps()">
        <li v-for="(_, value) in sections" :key="value">
          <button
            class="demo-nav-trigger"
            v-bind="menu.getTriggerProps({ value })"
          >
            {{ value }}
            <span class="demo-nav-icon" v-bind="menu.getIconProps({ value })" />
          </button>
        </li>
      </ul>
    </nav>

    <Teleport v-if="mounted" :to="container">
      <div class="demo-nav-positioner" v-bind="menu.getPositionerProps()">
        <nav class="demo-popup demo-nav-popup" v-bind="menu.getPopupProps()">
          <div class="demo-nav-viewport" v-bind="menu.getViewportProps()">
            <template v-for="(links, value) in sections" :key="value">
              <div
                v-if="menu.isMounted(value)"
                class="demo-nav-content"
                v-bind="menu.getContentProps({ value })"
              >
                <a
                  v-for="{ href, title } in links"
                  :key="href"
                  class="demo-nav-link"
                  :href
                  v-bind="menu.getLinkProps({ closeOnClick: true })"
                >
                  {{ title }}
                </a>
              </div>
            </template>
          </div>
        </nav>
      </div>
    </Teleport>
  </div>
</template>
