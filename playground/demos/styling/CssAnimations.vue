<script setup lang="ts">
import { Menu } from 'plinth-vue'
import '../theme.css'
import '../animations.css'
import '../popup.css'

const kinds = {
  Transition: 'by-transition',
  Keyframes: 'by-keyframes',
  '@starting-style': 'by-starting-style',
}
</script>

<template>
  <div class="row">
    <Menu.Root v-for="(className, name) in kinds" :key="name">
      <Menu.Trigger class="button">{{ name }}</Menu.Trigger>
      <Menu.Positioner :side-offset="6" align="start">
        <Menu.Popup class="popup menu" :class="className">
          <Menu.Item class="item">Reply</Menu.Item>
          <Menu.Item class="item">Forward</Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>
