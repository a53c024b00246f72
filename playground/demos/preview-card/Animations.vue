<script setup lang="ts">
import { AnimatePresence, Motion } from 'motion-v'
import { RouterLink } from 'vue-router'
import {
  PreviewCardPopup,
  PreviewCardPositioner,
  PreviewCardRoot,
  PreviewCardTrigger,
} from 'plinth-vue'
import '../theme.css'
import '../animations.css'
import '../popup.css'

const kinds = {
  Transition: 'by-transition',
  Keyframes: 'by-keyframes',
  '@starting-style': 'by-starting-style',
}
</script>

<template>
  <div class="row" style="gap: 20px">
    <PreviewCardRoot
      v-for="(className, name) in kinds"
      :key="name"
      :delay="200"
    >
      <PreviewCardTrigger class="link" href="#/preview-card">
        {{ name }}
      </PreviewCardTrigger>
      <PreviewCardPositioner :side-offset="10">
        <PreviewCardPopup class="popup card" :class="className">
          Animated in CSS alone.
        </PreviewCardPopup>
      </PreviewCardPositioner>
    </PreviewCardRoot>

    <PreviewCardRoot v-slot="{ open }" :delay="200">
      <PreviewCardTrigger class="link" :as="RouterLink" to="/preview-card">
        Motion
      </PreviewCardTrigger>
      <PreviewCardPositioner :side-offset="10">
        <AnimatePresence>
          <PreviewCardPopup v-if="open" class="popup card" as-child>
            <Motion
              :initial="{ opacity: 0, scale: 0.7 }"
              :animate="{ opacity: 1, scale: 1 }"
              :exit="{ opacity: 0, scale: 0.7 }"
            >
              Animated by script.
            </Motion>
          </PreviewCardPopup>
        </AnimatePresence>
      </PreviewCardPositioner>
    </PreviewCardRoot>
  </div>
</template>
