<script setup lang="ts">
import { Drawer } from 'plinth-vue'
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
  <div class="row">
    <Drawer.Root
      v-for="(direction, edge) in edges"
      :key="edge"
      :swipe-direction="direction"
    >
      <Drawer.Trigger class="button">{{ edge }}</Drawer.Trigger>
      <Drawer.Backdrop class="scrim" />
      <Drawer.Popup class="popup drawer">
        <Drawer.Title class="heading">Filters</Drawer.Title>
        <Drawer.Description class="about">
          Swipe {{ direction }} to close.
        </Drawer.Description>
        <label v-for="stone in stones" :key="stone" class="setting">
          {{ stone }}
          <input v-model="chosen" type="checkbox" :value="stone" />
        </label>
        <div class="actions">
          <Drawer.Close class="button primary">Done</Drawer.Close>
        </div>
      </Drawer.Popup>
    </Drawer.Root>
  </div>
  <p class="note">Showing {{ chosen.join(', ') || 'everything' }}</p>
</template>
