<script setup lang="ts">
import { TooltipContent, TooltipPositioner, TooltipRoot, TooltipTrigger } from '@ark-ui/vue/tooltip'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <TooltipRoot lazy-mount unmount-on-exit>
      <TooltipTrigger>Save</TooltipTrigger>
      <TooltipPositioner>
        <TooltipContent>Hint</TooltipContent>
      </TooltipPositioner>
    </TooltipRoot>
  </div>
</template>
