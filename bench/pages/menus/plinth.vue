<script setup lang="ts">
import { MenuItem, MenuPopup, MenuPositioner, MenuRoot, MenuTrigger } from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <MenuRoot>
      <MenuTrigger>Actions</MenuTrigger>
      <MenuPositioner>
        <MenuPopup class="popup">
          <MenuItem v-for="item in items" :key="item" class="item">Item {{ item }}</MenuItem>
        </MenuPopup>
      </MenuPositioner>
    </MenuRoot>
  </div>
</template>
