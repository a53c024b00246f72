<script setup lang="ts">
import type { DrawerSnapPoint } from 'plinth-vue'
import * as Drawer from 'plinth-vue/drawer'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../drawer.css'

const snapPoints = ['260px', 0.6, 1]
const snapPoint = ref<DrawerSnapPoint | null>('260px')

const places = ['Harbour', 'Old Quarry', 'University', 'Airport', 'Market']
const departures = Array.from({ length: 30 }, (_, index) => ({
  line: 11 + ((index * 7) % 23),
  to: places[index % places.length],
  minutes: 2 + index * 3,
}))
</script>

<template>
  <div class="demo-stage">
    <Drawer.Root v-model:snap-point="snapPoint" :snap-points>
      <Drawer.Trigger class="demo-button">Departures</Drawer.Trigger>
      <Drawer.Backdrop class="demo-backdrop" />
      <Drawer.Popup v-slot="{ expanded }" class="demo-popup demo-drawer tall">
        <header>
          <Drawer.Title class="demo-heading">Departures</Drawer.Title>
          <button
            class="demo-button"
            @click="snapPoint = expanded ? '260px' : 1"
          >
            {{ expanded ? 'Less' : 'More' }}
          </button>
          <Drawer.Close class="demo-button">Close</Drawer.Close>
        </header>
        <Drawer.Content as="ul" tabindex="0" aria-label="Next buses">
          <li
            v-for="{ line, to, minutes } in departures"
            :key="minutes"
            class="demo-setting"
          >
            <b>{{ line }}</b>
            {{ to }}
            <span>{{ minutes }} min</span>
          </li>
        </Drawer.Content>
      </Drawer.Popup>
    </Drawer.Root>
  </div>
</template>

<style scoped>
.tall {
  display: flex;
  flex-direction: column;
  height: 100%;
  /* The list ends where the screen does, at every snap point. */
  padding: 20px 0
    max(0px, var(--drawer-snap-point-offset) + var(--drawer-swipe-movement-y));
}
header {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 24px 12px;
}
.demo-heading,
span {
  flex: 1;
}
ul {
  overflow: auto;
  overscroll-behavior: contain;
  margin: 0;
  padding: 0 24px;
  outline-offset: -2px;
}
b {
  width: 36px;
  border-radius: 6px;
  background: var(--demo-tint);
  text-align: center;
}
span {
  color: var(--demo-muted);
  text-align: end;
}
</style>
