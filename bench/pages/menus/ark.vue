<script setup lang="ts">
import { MenuContent, MenuItem, MenuPositioner, MenuRoot, MenuTrigger } from '@ark-ui/vue/menu'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <MenuRoot lazy-mount unmount-on-exit>
      <MenuTrigger>Actions</MenuTrigger>
      <MenuPositioner>
        <MenuContent class="popup">
          <MenuItem v-for="item in items" :key="item" class="item" :value="String(item)"
            >Item {{ item }}</MenuItem
          >
        </MenuContent>
      </MenuPositioner>
    </MenuRoot>
  </div>
</template>
