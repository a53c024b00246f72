<script setup lang="ts">
import { useForwardProps, type MenuPositionerProps } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'

const { sideOffset = 4, ...props } = defineProps<MenuPositionerProps>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Menu.Positioner class="tk-layer" v-bind="forwarded" :side-offset>
    <Menu.Popup class="tk-surface tk-list tk-fade"><slot /></Menu.Popup>
  </Menu.Positioner>
</template>

<style scoped src="./popup.css" />
