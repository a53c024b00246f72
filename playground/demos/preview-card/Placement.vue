<script setup lang="ts">
import {
  PreviewCardArrow,
  PreviewCardPopup,
  PreviewCardPositioner,
  PreviewCardRoot,
  PreviewCardTrigger,
  type Side,
  type Align,
  type Direction,
} from 'plinth-vue'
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
  <div :dir style="margin-top: auto">
    <PreviewCardRoot :delay :close-delay="200">
      <PreviewCardTrigger class="link" href="#/preview-card">
        Doric order
      </PreviewCardTrigger>
      <PreviewCardPositioner
        :side
        :align
        :side-offset
        :align-offset
        :arrow-padding="12"
      >
        <PreviewCardPopup class="popup card">
          <PreviewCardArrow class="arrow" />
          <strong>Doric order</strong>
          The oldest and plainest of the three.
        </PreviewCardPopup>
      </PreviewCardPositioner>
    </PreviewCardRoot>
  </div>
  <PlacementControls
    v-model:side="side"
    v-model:align="align"
    v-model:dir="dir"
    v-model:side-offset="sideOffset"
    v-model:align-offset="alignOffset"
    v-model:delay="delay"
  />
</template>
