<script setup vapor>
import { useMenu } from 'plinth-vue'
import OwnItem from './OwnItem.vue'

const { state } = window
const menu = useMenu()
const { mounted, payload, triggerRef, positionerRef, popupRef } = menu
</script>

<template>
  <button
    v-for="row in state.rows"
    :key="row"
    :ref="triggerRef"
    v-bind="menu.getTriggerProps({ payload: row })"
  >
    {{ row }}
  </button>
  <div v-if="mounted" :ref="positionerRef" v-bind="menu.getPositionerProps()">
    <ul id="popup" :ref="popupRef" v-bind="menu.getPopupProps()">
      <OwnItem>Rename {{ payload }}</OwnItem>
    </ul>
  </div>
</template>
