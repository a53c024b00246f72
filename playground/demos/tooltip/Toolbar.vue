<script setup lang="ts">
import { Button } from 'plinth-vue'
import * as Tooltip from 'plinth-vue/tooltip'
import { computed, reactive } from 'vue'
import '../theme.css'
import '../tooltip.css'

const marks = reactive([
  { name: 'Bold', style: 'font-weight: 700', on: false },
  { name: 'Italic', style: 'font-style: italic', on: false },
  { name: 'Underline', style: 'text-decoration: underline', on: false },
])
const styles = computed(() =>
  marks.filter(({ on }) => on).map(({ style }) => style),
)
</script>

<template>
  <div class="demo-stage">
    <Tooltip.Provider :delay="400">
      <div class="tools" role="group" aria-label="Format">
        <Tooltip.Root v-for="mark in marks" :key="mark.name">
          <Tooltip.Trigger
            class="tool"
            :style="mark.style"
            :aria-label="mark.name"
            :aria-pressed="mark.on"
            @click="mark.on = !mark.on"
          >
            {{ mark.name[0] }}
          </Tooltip.Trigger>
          <Tooltip.Positioner :side-offset="10">
            <Tooltip.Popup class="demo-tooltip">
              <Tooltip.Arrow class="demo-tooltip-arrow" />
              {{ mark.name }}
            </Tooltip.Popup>
          </Tooltip.Positioner>
        </Tooltip.Root>

        <!-- A natively disabled button would get no tooltip. -->
        <Tooltip.Root>
          <Tooltip.Trigger as-child>
            <Button
              class="tool"
              :disabled="!styles.length"
              focusable-when-disabled
              @click="marks.forEach((mark) => (mark.on = false))"
            >
              Clear
            </Button>
          </Tooltip.Trigger>
          <Tooltip.Positioner :side-offset="10">
            <Tooltip.Popup class="demo-tooltip">
              <Tooltip.Arrow class="demo-tooltip-arrow" />
              {{ styles.length ? 'Remove all formatting' : 'Nothing to clear' }}
            </Tooltip.Popup>
          </Tooltip.Positioner>
        </Tooltip.Root>
      </div>
    </Tooltip.Provider>
    <span :style="styles">Carved in stone</span>
  </div>
</template>

<style scoped>
.tools {
  display: flex;
  gap: 2px;
  padding: 4px;
  border: 1px solid var(--demo-line);
  border-radius: 10px;
  background: var(--demo-surface);
}
.tool {
  min-width: 34px;
  height: 34px;
  padding: 0 10px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;

  &:hover {
    background: var(--demo-tint);
  }
  &[aria-pressed='true'] {
    background: var(--demo-accent);
    color: var(--demo-on-accent);
  }
  &[data-disabled] {
    background: none;
    color: var(--demo-muted);
  }
}
</style>
