<script setup lang="ts">
import { PreviewCardPopup, PreviewCardPositioner, PreviewCardRoot, PreviewCardTrigger } from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <PreviewCardRoot>
      <PreviewCardTrigger href="#">Link</PreviewCardTrigger>
      <PreviewCardPositioner>
        <PreviewCardPopup>Card</PreviewCardPopup>
      </PreviewCardPositioner>
    </PreviewCardRoot>
  </div>
</template>
