<script setup lang="ts">
import {
  HoverCardContent,
  HoverCardPositioner,
  HoverCardRoot,
  HoverCardTrigger,
} from '@ark-ui/vue/hover-card'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <HoverCardRoot lazy-mount unmount-on-exit>
      <HoverCardTrigger as-child>
        <a href="#">Link</a>
      </HoverCardTrigger>
      <HoverCardPositioner>
        <HoverCardContent>Card</HoverCardContent>
      </HoverCardPositioner>
    </HoverCardRoot>
  </div>
</template>
