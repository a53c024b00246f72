<script setup lang="ts" generic="Payload = unknown">
import { MenuRoot, useForwardProps, type MenuRootProps } from 'plinth-vue'
import { useTemplateRef } from 'vue'

const { size = 'medium', ...rest } = defineProps<MenuRootProps<Payload> & { size?: 'small' | 'medium' }>()
const forwarded = useForwardProps(rest)

const root = useTemplateRef('root')
defineExpose({ close: () => root.value?.close() })
</script>

<template>
  <MenuRoot ref="root" v-slot="state" v-bind="forwarded"><slot v-bind="state" :size /></MenuRoot>
</template>
