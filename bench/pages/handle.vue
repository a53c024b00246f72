<script setup>
import { MenuItem, MenuPopup, MenuPositioner, MenuRoot, MenuTrigger, useMenu } from 'plinth-vue'

const menu = useMenu()

defineProps({ kind: String, rows: Number, items: Number })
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
