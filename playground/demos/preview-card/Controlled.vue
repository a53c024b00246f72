<script setup lang="ts">
import {
  PreviewCardBackdrop,
  PreviewCardPopup,
  PreviewCardPositioner,
  PreviewCardRoot,
  PreviewCardTrigger,
} from 'plinth-vue'
import { ref, useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'

const open = ref(false)
const badge = useTemplateRef('badge')
</script>

<template>
  <p ref="badge" class="input">The card is {{ open ? 'open' : 'closed' }}</p>
  <PreviewCardRoot v-model:open="open">
    <PreviewCardTrigger class="link" href="#/preview-card">
      Release notes
    </PreviewCardTrigger>
    <PreviewCardBackdrop class="backdrop" />
    <PreviewCardPositioner :anchor="badge" side="top" :side-offset="8">
      <PreviewCardPopup class="popup card scrolls fade" tabindex="0">
        <strong>Release notes</strong>
        <div v-for="n in 30" :key="n">Change number {{ n }}</div>
      </PreviewCardPopup>
    </PreviewCardPositioner>
  </PreviewCardRoot>
</template>
