<script setup>
/* global useSlider -- Nuxt imports it */
const { getRootProps } = useSlider({ defaultValue: 30 })
</script>

<template>
  <FieldRoot>
    <FieldLabel>Agree</FieldLabel>
    <CheckboxRoot default-checked />
  </FieldRoot>
  <div v-bind="getRootProps({ 'data-slider': '' })" />
  <PInput name="prefixed" />
</template>
