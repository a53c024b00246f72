<script setup lang="ts">
import {
  HoverCardContent,
  HoverCardPositioner,
  HoverCardRoot,
  HoverCardTrigger,
} from '@ark-ui/vue/hover-card'
import { MenuContent, MenuItem, MenuPositioner, MenuRoot, MenuTrigger } from '@ark-ui/vue/menu'
import type { PageProps } from './props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <MenuRoot v-if="kind === 'menu'" lazy-mount unmount-on-exit
      ><MenuTrigger>Actions</MenuTrigger
      ><MenuPositioner
        ><MenuContent class="popup"
          ><MenuItem v-for="item in items" :key="item" class="item" :value="String(item)"
            >Item {{ item }}</MenuItem
          ></MenuContent
        ></MenuPositioner
      ></MenuRoot
    >
    <HoverCardRoot v-else lazy-mount unmount-on-exit
      ><HoverCardTrigger as-child><a href="#">Link</a></HoverCardTrigger
      ><HoverCardPositioner><HoverCardContent>Card</HoverCardContent></HoverCardPositioner></HoverCardRoot
    >
  </div>
</template>
