<script setup vapor>
import { MenuRoot, useForwardProps } from 'plinth-vue'

const { size = 'medium', ...rest } = defineProps({ open: Boolean, size: String, onOpenChange: Function })
const forwarded = useForwardProps(rest)
</script>

<template>
  <MenuRoot v-bind="forwarded"><slot :size /></MenuRoot>
</template>
