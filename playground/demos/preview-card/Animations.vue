<script setup lang="ts">
import { AnimatePresence, Motion } from 'motion-v'
import * as PreviewCard from 'plinth-vue/preview-card'
import '../theme.css'
import '../animations.css'
import '../popup.css'

const kinds = {
  Transition: 'demo-by-transition',
  Keyframes: 'demo-by-keyframes',
  '@starting-style': 'demo-by-starting-style',
}
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row" style="gap: 20px">
      <PreviewCard.Root
        v-for="(className, name) in kinds"
        :key="name"
        :delay="200"
      >
        <PreviewCard.Trigger class="demo-link" href="#/preview-card">
          {{ name }}
        </PreviewCard.Trigger>
        <PreviewCard.Positioner :side-offset="10">
          <PreviewCard.Popup class="demo-popup demo-card" :class="className">
            Animated in CSS alone.
          </PreviewCard.Popup>
        </PreviewCard.Positioner>
      </PreviewCard.Root>

      <PreviewCard.Root v-slot="{ open }" :delay="200">
        <PreviewCard.Trigger class="demo-link" href="#/preview-card">
          Motion
        </PreviewCard.Trigger>
        <PreviewCard.Positioner :side-offset="10">
          <AnimatePresence>
            <PreviewCard.Popup
              v-if="open"
              class="demo-popup demo-card"
              as-child
            >
              <Motion
                :initial="{ opacity: 0, scale: 0.7 }"
                :animate="{ opacity: 1, scale: 1 }"
                :exit="{ opacity: 0, scale: 0.7 }"
              >
                Animated by script.
              </Motion>
            </PreviewCard.Popup>
          </AnimatePresence>
        </PreviewCard.Positioner>
      </PreviewCard.Root>
    </div>
  </div>
</template>
