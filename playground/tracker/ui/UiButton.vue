<script setup lang="ts">
import { Button, useForwardProps, type ButtonProps } from 'plinth-vue'
import type { ButtonHTMLAttributes } from 'vue'
import type { IconName } from './icons'
import UiIcon from './UiIcon.vue'

// The button attributes are listed only for their types. At runtime they fall through.
interface Props extends ButtonProps, /* @vue-ignore */ Omit<ButtonHTMLAttributes, 'disabled'> {
  variant?: 'primary' | 'danger' | 'quiet'
  icon?: IconName
}

const { variant, icon, ...props } = defineProps<Props>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Button v-bind="forwarded" class="tk-button" :data-variant="variant">
    <UiIcon v-if="icon" :name="icon" />
    <slot />
  </Button>
</template>

<style scoped>
.tk-button {
  display: inline-flex;
  flex: none;
  box-sizing: border-box;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 34px;
  padding: 0 12px;
  border: 1px solid var(--demo-line);
  border-radius: 8px;
  background: var(--demo-surface);
  color: var(--demo-text);
  font: inherit;
  font-size: 14px;
  font-weight: 500;
  white-space: nowrap;
  user-select: none;

  &[data-variant] {
    border-color: transparent;
  }
  &[data-variant='quiet'] {
    background: none;
    color: var(--demo-muted);
  }
  &[data-variant='primary'] {
    background: var(--demo-accent);
    color: var(--demo-on-accent);
  }
  &[data-variant='danger'] {
    background: var(--demo-danger);
    color: var(--demo-on-accent);
  }
  &:hover,
  &[data-popup-open] {
    box-shadow: inset 0 0 0 20px color-mix(in srgb, var(--demo-text) 8%, transparent);
  }
}
</style>
