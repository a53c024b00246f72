<script setup lang="ts">
import * as PreviewCard from 'plinth-vue/preview-card'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <div class="demo-stage">
    <p style="max-width: 290px; line-height: 1.9">
      A column rarely meets the ground. It stands on
      <PreviewCard.Root>
        <PreviewCard.Trigger class="demo-link" href="#/preview-card"
          >the lowest, square course of its base</PreviewCard.Trigger
        >
        <PreviewCard.Positioner :side-offset="10">
          <PreviewCard.Popup class="demo-popup demo-card">
            <PreviewCard.Arrow class="demo-arrow" />
            <strong>Plinth</strong>
            From the Greek for a brick: the slab that spreads a column’s weight.
          </PreviewCard.Popup>
        </PreviewCard.Positioner>
      </PreviewCard.Root>
      and keeps its feet dry.
    </p>
  </div>
</template>
