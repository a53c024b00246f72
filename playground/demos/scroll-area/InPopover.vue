<script setup lang="ts">
import * as Popover from 'plinth-vue/popover'
import * as ScrollArea from 'plinth-vue/scroll-area'
import '../theme.css'
import '../popup.css'
import '../scroll.css'
</script>

<template>
  <div class="demo-stage">
    <Popover.Root>
      <Popover.Trigger class="demo-button">Deliveries</Popover.Trigger>
      <Popover.Positioner :side-offset="8">
        <Popover.Popup class="demo-popup demo-fade deliveries">
          <Popover.Title class="demo-heading">Deliveries</Popover.Title>
          <ScrollArea.Root class="rest">
            <ScrollArea.Viewport
              class="demo-scroll-viewport"
              role="region"
              aria-label="Pallets"
            >
              <div v-for="week in 30" :key="week" class="demo-scroll-row">
                Week {{ week }}: {{ ((week * 7) % 11) + 2 }} pallets
              </div>
            </ScrollArea.Viewport>
            <ScrollArea.Scrollbar class="demo-scrollbar">
              <ScrollArea.Thumb class="demo-scroll-thumb" />
            </ScrollArea.Scrollbar>
          </ScrollArea.Root>
        </Popover.Popup>
      </Popover.Positioner>
    </Popover.Root>
  </div>
</template>

<style scoped>
.deliveries {
  display: flex;
  flex-direction: column;
  width: 230px;
  max-height: min(280px, var(--available-height));
}
.demo-heading {
  padding: 10px 16px;
  border-bottom: 1px solid var(--demo-line);
}
/* The scroll area fills the space below the title. */
.rest {
  display: flex;
  min-height: 0;
}
.demo-scroll-viewport {
  flex: 1;
  height: auto;
  outline-offset: -2px;
  overscroll-behavior: contain;
}
</style>
