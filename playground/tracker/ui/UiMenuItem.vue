<script setup lang="ts">
import { Menu, type MenuItemProps } from 'plinth-vue'
import type { HTMLAttributes } from 'vue'
import type { IconName } from './icons'
import UiIcon from './UiIcon.vue'

interface Props extends /* @vue-ignore */ MenuItemProps, /* @vue-ignore */ HTMLAttributes {
  icon?: IconName
  danger?: boolean
}

defineProps<Props>()
</script>

<template>
  <Menu.Item class="tk-option" :data-danger="danger || undefined">
    <UiIcon v-if="icon" :name="icon" />
    <slot />
  </Menu.Item>
</template>

<style scoped src="./popup.css" />
<style scoped>
.tk-option[data-danger] {
  color: var(--danger);
}
</style>
