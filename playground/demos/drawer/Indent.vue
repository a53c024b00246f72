<script setup lang="ts">
import * as Drawer from 'plinth-vue/drawer'
import { useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'
import '../drawer.css'

const screen = useTemplateRef<HTMLElement>('screen')
</script>

<template>
  <div class="demo-stage">
    <div ref="screen" class="screen">
      <Drawer.Provider>
        <Drawer.IndentBackground class="behind" />
        <Drawer.Root :modal="false">
          <Drawer.Indent class="app">
            <h3 class="demo-heading">Lemon polenta cake</h3>
            <p class="demo-about">
              Beat the butter with the sugar, fold in the rest, and bake for 40
              minutes at 180 °C.
            </p>
            <p>
              <Drawer.Trigger class="demo-button">Ingredients</Drawer.Trigger>
            </p>
          </Drawer.Indent>
          <Drawer.SwipeArea class="strip">Swipe up</Drawer.SwipeArea>
          <Drawer.Backdrop class="demo-scrim" :container="screen" />
          <Drawer.Popup class="demo-popup demo-drawer" :container="screen">
            <Drawer.Title class="demo-heading">Ingredients</Drawer.Title>
            <Drawer.Description class="demo-about">
              200 g each of butter, sugar and ground almonds, 100 g of polenta,
              3 eggs and 2 lemons.
            </Drawer.Description>
            <div class="demo-actions">
              <Drawer.Close class="demo-button">Close</Drawer.Close>
            </div>
          </Drawer.Popup>
        </Drawer.Root>
      </Drawer.Provider>
    </div>
  </div>
</template>

<style scoped>
.screen {
  position: relative;
  width: min(100%, 280px);
  height: 380px;
  overflow: clip;
  border-radius: 22px;
  outline: 4px solid var(--demo-line);
}
.behind,
.app,
.strip,
.demo-scrim,
.demo-drawer {
  position: absolute;
}
.behind {
  inset: 1px;
  border-radius: inherit;
  background: #000;
}
.app {
  --depth: 0;
  inset: 0;
  padding: 28px 22px;
  border-radius: 16px;
  background: var(--demo-surface);
  font-size: 14px;
  transform-origin: top;
  translate: 0 calc(var(--depth) * 14px);
  scale: calc(1 - var(--depth) * 0.08);
  transition:
    translate 400ms,
    scale 400ms;

  &[data-active] {
    --depth: calc(1 - var(--drawer-swipe-progress));
  }
  .screen:has([data-swiping]) & {
    transition: none;
  }
}
.strip {
  inset: auto 0 0;
  padding: 12px;
  background: var(--demo-tint);
  font-size: 13px;
  text-align: center;
  cursor: grab;
  user-select: none;
}
</style>
