<script setup lang="ts">
import * as ScrollArea from 'plinth-vue/scroll-area'
import '../theme.css'
import '../scroll.css'

const steps = [
  'Choose a block with no cracks. A sound one rings when you tap it.',
  'Work one face flat. Every other face is measured from this one.',
  'Draw the outline, and knock off the waste with a pitching tool.',
  'Rough out the shape with a point, a finger’s width above the line.',
  'Level the ridges with a claw, and then with a flat chisel.',
  'Cut the mouldings from each corner inwards, so that none breaks off.',
  'Rub it down wet, with finer grit each time.',
]
</script>

<template>
  <div class="demo-stage">
    <ScrollArea.Root class="demo-scroll-box">
      <ScrollArea.Viewport
        class="demo-scroll-viewport faded"
        role="region"
        aria-label="Carving a plinth"
      >
        <ScrollArea.Content class="steps">
          <p v-for="step in steps" :key="step">{{ step }}</p>
        </ScrollArea.Content>
      </ScrollArea.Viewport>
      <ScrollArea.Scrollbar class="demo-scrollbar">
        <ScrollArea.Thumb class="demo-scroll-thumb" />
      </ScrollArea.Scrollbar>
    </ScrollArea.Root>
  </div>
</template>

<style scoped>
/* Each fade is as large as the content hidden on that side, up to 48 px. */
.faded {
  mask-image: linear-gradient(
    transparent,
    black min(48px, var(--scroll-area-overflow-y-start, 0px)),
    black calc(100% - min(48px, var(--scroll-area-overflow-y-end, 0px))),
    transparent
  );
}
.steps {
  padding: 1px 20px;
}
</style>
