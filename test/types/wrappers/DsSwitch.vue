<script setup lang="ts">
import { SwitchRoot, useForwardProps, type SwitchRootProps } from 'plinth-vue'

const props = defineProps<Omit<SwitchRootProps, 'checked'>>()
const checked = defineModel<boolean>('checked', { default: false })
const forwarded = useForwardProps(props)
</script>

<template>
  <SwitchRoot v-bind="forwarded" v-model:checked="checked">{{ checked ? 'On' : 'Off' }}</SwitchRoot>
</template>
