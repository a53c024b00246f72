<script setup>
import { MenuBackdrop, MenuItem, MenuPopup, MenuPositioner, MenuRoot, MenuTrigger } from 'plinth-vue'

const accent = 'rgb(4, 5, 6)'
</script>

<template>
  <MenuRoot>
    <MenuTrigger id="trigger">Edit</MenuTrigger>
    <MenuBackdrop id="backdrop" class="styled" />
    <MenuPositioner id="positioner" class="styled">
      <MenuPopup id="popup" class="styled"><MenuItem>Cut</MenuItem></MenuPopup>
    </MenuPositioner>
  </MenuRoot>
</template>

<style scoped>
.styled {
  outline-color: rgb(1, 2, 3);
  border-top-color: v-bind(accent);
}
</style>
