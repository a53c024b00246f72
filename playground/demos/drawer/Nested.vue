<script setup lang="ts">
import * as Drawer from 'plinth-vue/drawer'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../drawer.css'

const speeds = ['Standard, 5 days', 'Express, 2 days', 'Collect it today']
const speed = ref(speeds[0])
</script>

<template>
  <div class="demo-stage">
    <Drawer.Root>
      <Drawer.Trigger class="demo-button">Basket</Drawer.Trigger>
      <Drawer.Backdrop class="demo-scrim" />
      <Drawer.Popup class="demo-popup demo-drawer steps-back">
        <Drawer.Title class="demo-heading">Basket</Drawer.Title>
        <div class="demo-setting">
          Slate coasters
          <span>€18</span>
        </div>
        <div class="demo-setting">
          Marble bookends
          <span>€64</span>
        </div>
        <div class="demo-setting">
          {{ speed }}
          <Drawer.Root>
            <Drawer.Trigger class="demo-button">Change</Drawer.Trigger>
            <Drawer.Popup class="demo-popup demo-drawer">
              <Drawer.Title class="demo-heading">Delivery</Drawer.Title>
              <label v-for="each in speeds" :key="each" class="demo-setting">
                {{ each }}
                <input
                  v-model="speed"
                  type="radio"
                  name="speed"
                  :value="each"
                />
              </label>
              <div class="demo-actions">
                <Drawer.Close class="demo-button demo-primary">
                  Done
                </Drawer.Close>
              </div>
            </Drawer.Popup>
          </Drawer.Root>
        </div>
        <div class="demo-actions">
          <Drawer.Close class="demo-button">Close</Drawer.Close>
        </div>
      </Drawer.Popup>
    </Drawer.Root>
  </div>
</template>

<style scoped>
.steps-back {
  height: var(--drawer-height, auto);
  transform-origin: top;

  &[data-nested-drawer-open] {
    /* This drawer moves forward as the drawer above it is swiped away. */
    --depth: calc(var(--nested-drawers) - var(--drawer-swipe-progress));
    height: var(--drawer-frontmost-height);
    overflow: hidden;
    translate: 0 calc(var(--depth) * -14px);
    scale: calc(1 - var(--depth) * 0.06);
    filter: brightness(calc(1 - var(--depth) * 0.15));
  }
}
</style>
