<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <div class="demo-stage">
    <Menu.Root open-on-hover :close-delay="200">
      <Menu.Trigger class="demo-button">Add to playlist</Menu.Trigger>
      <Menu.Positioner :side-offset="6">
        <Menu.Popup class="demo-popup demo-menu demo-fade">
          <Menu.Item class="demo-item">Morning run</Menu.Item>
          <Menu.Item class="demo-item">Deep work</Menu.Item>
          <Menu.Item class="demo-item">Sunday dinner</Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>
