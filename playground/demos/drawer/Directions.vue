<script setup lang="ts">
import * as Drawer from 'plinth-vue/drawer'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../drawer.css'

const edges = {
  Left: 'left',
  Top: 'up',
  Bottom: 'down',
  Right: 'right',
} as const
const stones = ['Granite', 'Limestone', 'Marble', 'Slate']
const chosen = ref(['Marble'])
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Drawer.Root
        v-for="(direction, edge) in edges"
        :key="edge"
        :swipe-direction="direction"
      >
        <Drawer.Trigger class="demo-button">{{ edge }}</Drawer.Trigger>
        <Drawer.Backdrop class="demo-scrim" />
        <Drawer.Popup class="demo-popup demo-drawer">
          <Drawer.Title class="demo-heading">Filters</Drawer.Title>
          <Drawer.Description class="demo-about">
            Swipe {{ direction }} to close.
          </Drawer.Description>
          <label v-for="stone in stones" :key="stone" class="demo-setting">
            {{ stone }}
            <input v-model="chosen" type="checkbox" :value="stone" />
          </label>
          <div class="demo-actions">
            <Drawer.Close class="demo-button demo-primary">Done</Drawer.Close>
          </div>
        </Drawer.Popup>
      </Drawer.Root>
    </div>
    <p class="demo-note">Showing {{ chosen.join(', ') || 'everything' }}</p>
  </div>
</template>
