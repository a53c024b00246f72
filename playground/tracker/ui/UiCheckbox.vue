<script setup lang="ts">
import { useForwardProps, type CheckboxRootProps } from 'plinth-vue'
import * as Checkbox from 'plinth-vue/checkbox'
import type { AriaAttributes } from 'vue'
import UiIcon from './UiIcon.vue'

interface Props extends CheckboxRootProps, /* @vue-ignore */ AriaAttributes {}

const props = defineProps<Props>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Checkbox.Root v-slot="{ indeterminate: isMixed }" v-bind="forwarded" class="tk-checkbox">
    <Checkbox.Indicator as-child><UiIcon :name="isMixed ? 'dash' : 'check'" /></Checkbox.Indicator>
  </Checkbox.Root>
</template>

<style scoped>
.tk-checkbox {
  position: relative;
  display: grid;
  box-sizing: border-box;
  place-content: center;
  width: 16px;
  height: 16px;
  border: 1px solid var(--demo-edge);
  border-radius: 4px;
  color: var(--demo-on-accent);

  &[data-checked],
  &[data-indeterminate] {
    border-color: var(--demo-accent);
    background: var(--demo-accent);
  }
  /* A larger target. */
  &::after {
    position: absolute;
    inset: -11px;
    content: '';
  }
}
</style>
