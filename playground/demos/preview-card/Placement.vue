<script setup lang="ts">
import type { Side, Align, Direction } from 'plinth-vue'
import * as PreviewCard from 'plinth-vue/preview-card'
import { ref } from 'vue'
import PlacementControls from '../PlacementControls.vue'
import '../theme.css'
import '../popup.css'

const side = ref<Side>('bottom')
const align = ref<Align>('center')
const dir = ref<Direction>('ltr')
const sideOffset = ref(10)
const alignOffset = ref(0)
const delay = ref(300)
</script>

<template>
  <div class="demo-stage">
    <div :dir style="margin-top: auto">
      <PreviewCard.Root :delay :close-delay="200">
        <PreviewCard.Trigger class="demo-link" href="#/preview-card">
          Doric order
        </PreviewCard.Trigger>
        <PreviewCard.Positioner
          :side
          :align
          :side-offset
          :align-offset
          :arrow-padding="12"
        >
          <PreviewCard.Popup class="demo-popup demo-card">
            <PreviewCard.Arrow class="demo-arrow" />
            <strong>Doric order</strong>
            The oldest and plainest of the three.
          </PreviewCard.Popup>
        </PreviewCard.Positioner>
      </PreviewCard.Root>
    </div>
    <PlacementControls
      v-model:side="side"
      v-model:align="align"
      v-model:dir="dir"
      v-model:side-offset="sideOffset"
      v-model:align-offset="alignOffset"
      v-model:delay="delay"
    />
  </div>
</template>
