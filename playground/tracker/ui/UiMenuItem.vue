<script setup lang="ts">
import { useForwardProps, type MenuItemProps } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import type { HTMLAttributes } from 'vue'
import type { IconName } from './icons'
import UiIcon from './UiIcon.vue'

interface Props extends MenuItemProps, /* @vue-ignore */ HTMLAttributes {
  icon?: IconName
  danger?: boolean
}

const { icon, danger, ...props } = defineProps<Props>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Menu.Item v-bind="forwarded" class="tk-option" :data-danger="danger || undefined">
    <UiIcon v-if="icon" :name="icon" />
    <slot />
  </Menu.Item>
</template>

<style scoped src="./popup.css" />
<style scoped>
.tk-option[data-danger] {
  color: var(--demo-danger);
}
</style>
