<script setup vapor>
import { useList, usePreviewCard, useSwitch } from 'plinth-vue'

const { log, state } = window
const { getRootProps, getItemProps, rootRef } = useList({
  items: () => state.rows,
  onItemPress: (row) => log.push(row),
})
const { getInputProps, inputRef } = useSwitch()
const { mounted, getTriggerProps, getPositionerProps, getPopupProps, triggerRef, positionerRef } =
  usePreviewCard({ delay: 0 })
</script>

<template>
  <ul id="list" :ref="rootRef" v-bind="getRootProps()">
    <li v-for="row in state.rows" :key="row" v-bind="getItemProps(row, { id: row })">{{ row }}</li>
  </ul>
  <form>
    <input id="switch" :ref="inputRef" v-bind="getInputProps()" /><button type="reset">Reset</button>
  </form>
  <a :ref="triggerRef" href="#" v-bind="getTriggerProps()">Link</a>
  <div v-if="mounted" :ref="positionerRef" v-bind="getPositionerProps()">
    <p class="card" v-bind="getPopupProps()">Card</p>
  </div>
</template>
