<script setup lang="ts" generic="Value extends string | number = string">
import { Input, useForwardProps, type InputProps } from 'plinth-vue'

const props = defineProps<InputProps<Value>>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Input v-bind="forwarded" />
</template>
