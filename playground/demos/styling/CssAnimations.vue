<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import '../theme.css'
import '../animations.css'
import '../popup.css'

const kinds = {
  Transition: 'demo-by-transition',
  Keyframes: 'demo-by-keyframes',
  '@starting-style': 'demo-by-starting-style',
}
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Menu.Root v-for="(className, name) in kinds" :key="name">
        <Menu.Trigger class="demo-button">{{ name }}</Menu.Trigger>
        <Menu.Positioner :side-offset="6" align="start">
          <Menu.Popup class="demo-popup demo-menu" :class="className">
            <Menu.Item class="demo-item">Reply</Menu.Item>
            <Menu.Item class="demo-item">Forward</Menu.Item>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Root>
    </div>
  </div>
</template>
