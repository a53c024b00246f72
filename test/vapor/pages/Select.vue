<script setup vapor>
import { useSelect } from 'plinth-vue'

const { log } = window
const { mounted, label, getTriggerProps, getPositionerProps, getPopupProps, getItemProps } = useSelect({
  defaultValue: 'Ash',
  onValueChange: (value) => log.push(value),
})
</script>

<template>
  <button id="trigger" v-bind="getTriggerProps()">{{ label }}</button>
  <div v-if="mounted" v-bind="getPositionerProps()">
    <ul v-bind="getPopupProps()">
      <li v-for="value in ['Ash', 'Elm']" :key="value" v-bind="getItemProps({ value })">{{ value }}</li>
    </ul>
  </div>
</template>
