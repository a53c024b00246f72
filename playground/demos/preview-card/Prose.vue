<script setup lang="ts">
import { PreviewCard } from 'plinth-vue'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <p style="max-width: 290px; line-height: 1.9">
    A column rarely meets the ground. It stands on
    <PreviewCard.Root>
      <PreviewCard.Trigger class="link" href="#/preview-card"
        >the lowest, square course of its base</PreviewCard.Trigger
      >
      <PreviewCard.Positioner :side-offset="10">
        <PreviewCard.Popup class="popup card">
          <PreviewCard.Arrow class="arrow" />
          <strong>Plinth</strong>
          From the Greek for a brick: the slab that spreads a column’s weight.
        </PreviewCard.Popup>
      </PreviewCard.Positioner>
    </PreviewCard.Root>
    and keeps its feet dry.
  </p>
</template>
