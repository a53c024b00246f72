<script setup lang="ts">
import { useForwardProps, type FieldRootProps } from 'plinth-vue'
import * as Field from 'plinth-vue/field'

interface Props extends FieldRootProps {
  label: string
  /** Hides the label visually, but keeps it for assistive technology. */
  hideLabel?: boolean
}

const { label, hideLabel, ...props } = defineProps<Props>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Field.Root v-bind="forwarded" class="tk-field">
    <Field.Label class="tk-field-label" :data-hidden="hideLabel || undefined">{{ label }}</Field.Label>
    <slot />
    <Field.Error class="tk-field-error" />
  </Field.Root>
</template>

<style scoped>
.tk-field {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 5px;
}
.tk-field-label {
  justify-self: start;
  font-size: 13px;
  font-weight: 500;

  &[data-hidden] {
    position: absolute;
    clip-path: inset(50%);
  }
}
.tk-field-error {
  color: var(--demo-danger);
  font-size: 13px;
}
</style>
