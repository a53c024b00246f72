<script setup lang="ts">
import * as Tooltip from 'plinth-vue/tooltip'
import type { ButtonHTMLAttributes } from 'vue'
import type { IconName } from './icons'
import UiButton from './UiButton.vue'

interface Props extends /* @vue-ignore */ ButtonHTMLAttributes {
  icon: IconName
  /** The button's accessible name, and the text of its tooltip. */
  label: string
}

defineOptions({ inheritAttrs: false })
defineProps<Props>()
</script>

<template>
  <Tooltip.Root>
    <Tooltip.Trigger as-child>
      <UiButton class="tk-icon-button" variant="quiet" :icon :aria-label="label" v-bind="$attrs" />
    </Tooltip.Trigger>
    <Tooltip.Positioner class="tk-layer" :side-offset="6">
      <Tooltip.Popup class="tk-tooltip tk-fade">{{ label }}</Tooltip.Popup>
    </Tooltip.Positioner>
  </Tooltip.Root>
</template>

<style scoped src="./popup.css" />
<style scoped>
.tk-button.tk-icon-button {
  width: 32px;
  height: 32px;
  padding: 0;
}
.tk-tooltip {
  padding: 3px 8px;
  border-radius: 6px;
  background: var(--demo-text);
  color: var(--demo-page);
  font-size: 12px;
  font-weight: 500;
}
</style>
