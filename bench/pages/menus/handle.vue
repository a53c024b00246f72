<script setup lang="ts">
import { MenuItem, MenuPopup, MenuPositioner, MenuRoot, MenuTrigger, useMenu } from 'plinth-vue'
import type { PageProps } from '../props.js'

const menu = useMenu()

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <MenuTrigger :handle="menu" :payload="row">Actions</MenuTrigger>
  </div>
  <MenuRoot :handle="menu"
    ><MenuPositioner
      ><MenuPopup class="popup"
        ><MenuItem v-for="item in items" :key="item" class="item">Item {{ item }}</MenuItem></MenuPopup
      ></MenuPositioner
    ></MenuRoot
  >
</template>
