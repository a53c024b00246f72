<script setup lang="ts">
import { usePopover } from 'plinth-vue'
import * as Popover from 'plinth-vue/popover'
import '../theme.css'
import '../popup.css'

const figures = [
  {
    name: 'Visits',
    total: '8,204',
    parts: {
      Search: '5,120',
      Direct: '2,011',
      Newsletter: '803',
      Other: '270',
    },
  },
  { name: 'Orders', total: '312', parts: { New: '198', Returning: '114' } },
  {
    name: 'Returns',
    total: '9',
    parts: { Damaged: '4', 'Wrong size': '3', Late: '2' },
  },
]
const popover = usePopover<(typeof figures)[number]>()
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Popover.Trigger
        v-for="figure in figures"
        :key="figure.name"
        class="demo-button"
        :handle="popover"
        :payload="figure"
      >
        <b>{{ figure.total }}</b>
        {{ figure.name }}
      </Popover.Trigger>
    </div>

    <Popover.Root v-slot="{ payload }" :handle="popover">
      <Popover.Positioner class="moves" :side-offset="8">
        <Popover.Popup class="demo-popup grows">
          <Popover.Viewport class="swaps">
            <Popover.Title class="demo-heading">
              {{ payload?.name }} this week
            </Popover.Title>
            <p
              v-for="(count, name) in payload?.parts"
              :key="name"
              class="demo-about"
            >
              {{ name }}
              <span>{{ count }}</span>
            </p>
          </Popover.Viewport>
        </Popover.Popup>
      </Popover.Positioner>
    </Popover.Root>
  </div>
</template>

<style scoped>
b {
  display: block;
  font-size: 20px;
}
span {
  float: inline-end;
  color: var(--demo-text);
}
.moves {
  width: var(--positioner-width);
  height: var(--positioner-height);
  transition: translate 250ms;

  &[data-instant='trigger-change'] {
    transition: none;
  }
}
.grows {
  width: var(--popup-width, auto);
  height: var(--popup-height, auto);
  transition:
    width 250ms,
    height 250ms,
    opacity 140ms;

  &[data-starting-style],
  &[data-ending-style] {
    opacity: 0;
  }
}
.swaps {
  --from: 40%;
  position: relative;
  height: 100%;
  overflow: clip;
}
.swaps[data-activation-direction~='left'] {
  --from: -40%;
}
.swaps > :deep(*) {
  width: 190px;
  padding: 14px 16px;
  transition:
    translate 250ms,
    opacity 150ms;
}
.swaps > :deep([data-starting-style]) {
  translate: var(--from);
  opacity: 0;
}
.swaps > :deep([data-ending-style]) {
  translate: calc(var(--from) * -1);
  opacity: 0;
}
</style>
