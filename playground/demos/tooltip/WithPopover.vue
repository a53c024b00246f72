<script setup lang="ts">
import * as Popover from 'plinth-vue/popover'
import * as Tooltip from 'plinth-vue/tooltip'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../tooltip.css'

const colours = {
  Moss: '#2f9e77',
  Sky: '#3b8fe0',
  Plum: '#a15fd0',
  Clay: '#dd7048',
  Sand: '#d9ad3c',
}
const chosen = ref<keyof typeof colours>('Moss')
</script>

<template>
  <div class="demo-stage">
    <Popover.Root>
      <Tooltip.Root :delay="400">
        <Tooltip.Trigger as-child>
          <Popover.Trigger
            class="swatch"
            aria-label="Label colour"
            :style="{ background: colours[chosen] }"
          />
        </Tooltip.Trigger>
        <Tooltip.Positioner :side-offset="8">
          <Tooltip.Popup class="demo-tooltip">
            {{ chosen }}. Press to change
          </Tooltip.Popup>
        </Tooltip.Positioner>
      </Tooltip.Root>

      <Popover.Positioner :side-offset="10">
        <Popover.Popup
          class="demo-popup demo-fade demo-row"
          style="padding: 12px"
        >
          <Popover.Arrow class="demo-arrow" />
          <Popover.Close
            v-for="(background, name) in colours"
            :key="name"
            class="swatch"
            :aria-label="name"
            :style="{ background }"
            @click="chosen = name"
          />
        </Popover.Popup>
      </Popover.Positioner>
    </Popover.Root>
  </div>
</template>

<style scoped>
.swatch {
  width: 34px;
  height: 34px;
  padding: 0;
  border: 3px solid var(--demo-surface);
  border-radius: 50%;
  box-shadow: 0 0 0 1px var(--demo-line);
}
</style>
