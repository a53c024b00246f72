<script setup lang="ts">
import * as PreviewCard from 'plinth-vue/preview-card'
import { ref, useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'

const open = ref(false)
const badge = useTemplateRef('badge')
</script>

<template>
  <div class="demo-stage">
    <p ref="badge" class="demo-input">
      The card is {{ open ? 'open' : 'closed' }}
    </p>
    <PreviewCard.Root v-model:open="open">
      <PreviewCard.Trigger class="demo-link" href="#/preview-card">
        Release notes
      </PreviewCard.Trigger>
      <PreviewCard.Backdrop class="demo-backdrop" />
      <PreviewCard.Positioner :anchor="badge" side="top" :side-offset="8">
        <PreviewCard.Popup
          class="demo-popup demo-card demo-scrolls demo-fade"
          tabindex="0"
        >
          <strong>Release notes</strong>
          <div v-for="n in 30" :key="n">Change number {{ n }}</div>
        </PreviewCard.Popup>
      </PreviewCard.Positioner>
    </PreviewCard.Root>
  </div>
</template>
