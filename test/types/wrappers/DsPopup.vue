<script setup lang="ts">
import { MenuPopup, MenuPositioner, useForwardProps, type MenuPositionerProps } from 'plinth-vue'

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the compiler reads `extends` by other code than `&`
interface Props extends Omit<MenuPositionerProps, 'anchor'> {}

defineOptions({ inheritAttrs: false })
const props = withDefaults(defineProps<Props>(), { side: 'top', keepMounted: true })
const forwarded = useForwardProps(props)
</script>

<template>
  <MenuPositioner v-bind="forwarded">
    <MenuPopup class="ds-popup" v-bind="$attrs"><slot /></MenuPopup>
  </MenuPositioner>
</template>
