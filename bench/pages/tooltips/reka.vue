<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipProvider, TooltipRoot, TooltipTrigger } from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <TooltipProvider>
    <div v-for="row in rows" :key="row" class="row">
      <span>Row {{ row }}</span>
      <TooltipRoot>
        <TooltipTrigger>Save</TooltipTrigger>
        <TooltipPortal>
          <TooltipContent>Hint</TooltipContent>
        </TooltipPortal>
      </TooltipRoot>
    </div>
  </TooltipProvider>
</template>
