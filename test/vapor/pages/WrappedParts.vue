<script setup vapor>
import { MenuItem, MenuPopup, MenuPositioner, MenuTrigger } from 'plinth-vue'
import { computed } from 'vue'
import WrappedMenu from './WrappedMenu.vue'

const { log, state } = window
const held = computed(() => (state.shown ? {} : { open: false }))
</script>

<template>
  <WrappedMenu
    v-slot="{ size }"
    v-bind="held"
    @open-change="log.push($event)"
    @update:open="log.push('update')"
  >
    <MenuTrigger id="trigger">{{ size }}</MenuTrigger>
    <MenuPositioner>
      <MenuPopup id="popup"><MenuItem>Copy</MenuItem></MenuPopup>
    </MenuPositioner>
  </WrappedMenu>
</template>
