<script setup vapor>
import { useSelect } from 'plinth-vue'

const { log } = window
const select = useSelect({ name: 'tree', defaultValue: 'Ash', onValueChange: (value) => log.push(value) })
const { mounted, label, triggerRef, positionerRef, hiddenInputRef } = select
</script>

<template>
  <form>
    <button :ref="triggerRef" v-bind="select.getTriggerProps({ id: 'trigger' })">{{ label }}</button>
    <input
      v-for="(props, index) in select.getHiddenInputsProps()"
      :key="index"
      :ref="hiddenInputRef"
      v-bind="props"
    />
    <button type="reset">Reset</button>
  </form>
  <div v-if="mounted" :ref="positionerRef" v-bind="select.getPositionerProps()">
    <ul v-bind="select.getPopupProps()">
      <li v-for="value in ['Ash', 'Elm']" :key="value" v-bind="select.getItemProps({ value })">
        {{ value }}
      </li>
    </ul>
  </div>
</template>
