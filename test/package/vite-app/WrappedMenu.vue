<script setup lang="ts">
import { Menu, useForwardProps, type MenuRootProps } from 'plinth-vue'

const { label, ...rest } = defineProps<MenuRootProps & { label: string }>()
const forwarded = useForwardProps(rest)
</script>

<template>
  <Menu.Root v-bind="forwarded">
    <Menu.Trigger>{{ label }}</Menu.Trigger>
    <Menu.Positioner>
      <Menu.Popup><slot /></Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
</template>
