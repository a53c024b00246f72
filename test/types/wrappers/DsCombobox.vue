<script setup lang="ts" generic="Value, Multiple extends boolean = false">
import { Combobox, useForwardProps, type ComboboxRootProps } from 'plinth-vue'

const { placeholder, ...rest } = defineProps<ComboboxRootProps<Value, Multiple> & { placeholder?: string }>()
const forwarded = useForwardProps(rest)
</script>

<template>
  <Combobox.Root v-slot="{ items }" v-bind="forwarded">
    <Combobox.Input :placeholder />
    <slot :items />
  </Combobox.Root>
</template>
