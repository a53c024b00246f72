<script setup lang="ts">
import {
  PreviewCardArrow,
  PreviewCardPopup,
  PreviewCardPositioner,
  PreviewCardRoot,
  PreviewCardTrigger,
} from 'plinth-vue'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <p style="max-width: 290px; line-height: 1.9">
    A column rarely meets the ground. It stands on
    <PreviewCardRoot>
      <PreviewCardTrigger class="link" href="#/preview-card"
        >the lowest, square course of its base</PreviewCardTrigger
      >
      <PreviewCardPositioner :side-offset="10">
        <PreviewCardPopup class="popup card">
          <PreviewCardArrow class="arrow" />
          <strong>Plinth</strong>
          From the Greek for a brick: the slab that spreads a column’s weight.
        </PreviewCardPopup>
      </PreviewCardPositioner>
    </PreviewCardRoot>
    and keeps its feet dry.
  </p>
</template>
