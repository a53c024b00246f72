<script setup lang="ts">
import {
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuTrigger,
} from 'plinth-vue'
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
    <MenuRoot v-for="(className, name) in kinds" :key="name">
      <MenuTrigger class="button">{{ name }}</MenuTrigger>
      <MenuPositioner :side-offset="6" align="start">
        <MenuPopup class="popup menu" :class="className">
          <MenuItem class="item">Reply</MenuItem>
          <MenuItem class="item">Forward</MenuItem>
        </MenuPopup>
      </MenuPositioner>
    </MenuRoot>
  </div>
</template>
