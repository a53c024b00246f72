<script setup lang="ts" generic="Value, Multiple extends boolean = false">
import { Select, useForwardProps, type SelectRootProps } from 'plinth-vue'

const props = defineProps<SelectRootProps<Value, Multiple>>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Select.Root v-slot="{ value }" v-bind="forwarded">
    <Select.Trigger><slot name="value" :value /></Select.Trigger>
    <Select.Positioner>
      <Select.Popup><slot /></Select.Popup>
    </Select.Positioner>
  </Select.Root>
</template>
