<script setup lang="ts">
import { TooltipPopup, TooltipPositioner, TooltipProvider, TooltipRoot, TooltipTrigger } from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <TooltipProvider>
    <div v-for="row in rows" :key="row" class="row">
      <span>Row {{ row }}</span>
      <TooltipRoot>
        <TooltipTrigger>Save</TooltipTrigger>
        <TooltipPositioner>
          <TooltipPopup>Hint</TooltipPopup>
        </TooltipPositioner>
      </TooltipRoot>
    </div>
  </TooltipProvider>
</template>
