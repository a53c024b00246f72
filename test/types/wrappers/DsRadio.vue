<script setup lang="ts" generic="Value">
import { RadioRoot, useForwardProps, type RadioRootProps } from 'plinth-vue'

const props = defineProps<Omit<RadioRootProps, 'value'> & { value: Value }>()
const forwarded = useForwardProps(props)
</script>

<template>
  <RadioRoot v-bind="forwarded" />
</template>
