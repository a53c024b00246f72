<script setup lang="ts">
import { Menu } from 'plinth-vue'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <Menu.Root open-on-hover :close-delay="200">
    <Menu.Trigger class="button">Add to playlist</Menu.Trigger>
    <Menu.Positioner :side-offset="6">
      <Menu.Popup class="popup menu fade">
        <Menu.Item class="item">Morning run</Menu.Item>
        <Menu.Item class="item">Deep work</Menu.Item>
        <Menu.Item class="item">Sunday dinner</Menu.Item>
      </Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
</template>
