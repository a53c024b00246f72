<script setup lang="ts">
import { MenuButton, MenuItem, MenuItems, Menu as MenuRoot } from '@headlessui/vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <MenuRoot>
      <MenuButton>Actions</MenuButton>
      <MenuItems class="popup absolute">
        <MenuItem v-for="item in items" :key="item" class="item" as="div">Item {{ item }}</MenuItem>
      </MenuItems>
    </MenuRoot>
  </div>
</template>
