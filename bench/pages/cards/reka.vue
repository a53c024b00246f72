<script setup lang="ts">
import { HoverCardContent, HoverCardPortal, HoverCardRoot, HoverCardTrigger } from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <HoverCardRoot>
      <HoverCardTrigger href="#">Link</HoverCardTrigger>
      <HoverCardPortal>
        <HoverCardContent>Card</HoverCardContent>
      </HoverCardPortal>
    </HoverCardRoot>
  </div>
</template>
