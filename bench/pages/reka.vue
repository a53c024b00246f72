<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
  HoverCardContent,
  HoverCardPortal,
  HoverCardRoot,
  HoverCardTrigger,
} from 'reka-ui'
import type { PageProps } from './props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <DropdownMenuRoot v-if="kind === 'menu'" :modal="false"
      ><DropdownMenuTrigger>Actions</DropdownMenuTrigger
      ><DropdownMenuPortal
        ><DropdownMenuContent class="popup"
          ><DropdownMenuItem v-for="item in items" :key="item" class="item"
            >Item {{ item }}</DropdownMenuItem
          ></DropdownMenuContent
        ></DropdownMenuPortal
      ></DropdownMenuRoot
    >
    <HoverCardRoot v-else
      ><HoverCardTrigger href="#">Link</HoverCardTrigger
      ><HoverCardPortal><HoverCardContent>Card</HoverCardContent></HoverCardPortal></HoverCardRoot
    >
  </div>
</template>
