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
  <nav aria-label="Manual" v-bind="menu.getRootProps()">
    <ul class="nav-list" v-bind="menu.getListProps()">
      <li v-for="(_, value) in sections" :key="value">
        <button class="nav-trigger" v-bind="menu.getTriggerProps({ value })">
          {{ value }}
          <span class="nav-icon" v-bind="menu.getIconProps({ value })" />
        </button>
      </li>
    </ul>
  </nav>

  <Teleport v-if="mounted" :to="container">
    <div class="nav-positioner" v-bind="menu.getPositionerProps()">
      <nav class="popup nav-popup" v-bind="menu.getPopupProps()">
        <div class="nav-viewport" v-bind="menu.getViewportProps()">
          <template v-for="(links, value) in sections" :key="value">
            <div
              v-if="menu.isMounted(value)"
              class="nav-content"
              v-bind="menu.getContentProps({ value })"
            >
              <a
                v-for="{ to, title } in links"
                :key="to"
                class="nav-link"
                :href="`#${to}`"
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
</template>
