<script setup lang="ts">
import { useTooltip } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../tooltip.css'

const LENGTH = 245
const position = ref(80)
const pointed = ref<number>()

const { mounted, getTriggerProps, getPositionerProps, getPopupProps } =
  useTooltip({
    trackCursorAxis: 'x',
    disableHoverablePopup: true,
    delay: 0,
    sideOffset: 6,
  })

function point({ offsetX, currentTarget }: PointerEvent) {
  const share = offsetX / (currentTarget as HTMLElement).offsetWidth
  pointed.value = Math.round(Math.min(Math.max(share, 0), 1) * LENGTH)
}

const format = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`
</script>

<template>
  <div class="demo-stage">
    <input
      v-model.number="position"
      type="range"
      :max="LENGTH"
      aria-label="Position"
      :aria-valuetext="format(position)"
      style="width: min(100%, 320px); height: 24px"
      v-bind="
        getTriggerProps({
          closeOnClick: false,
          onPointermove: point,
          onKeydown: () => (pointed = undefined),
        })
      "
    />
    <p class="demo-note">{{ format(position) }} of {{ format(LENGTH) }}</p>

    <div v-if="mounted" v-bind="getPositionerProps()">
      <div class="demo-tooltip" v-bind="getPopupProps()">
        {{ format(pointed ?? position) }}
      </div>
    </div>
  </div>
</template>
