<script setup vapor>
import { useMenu } from 'plinth-vue'

const { log, state } = window
const {
  mounted,
  container,
  getTriggerProps,
  getPositionerProps,
  getPopupProps,
  getItemProps,
  triggerRef,
  positionerRef,
} = useMenu({ modal: true })
</script>

<template>
  <div>
    <button id="trigger" :ref="triggerRef" v-bind="getTriggerProps()">Edit</button>
    <Teleport v-if="mounted" :to="container">
      <div :ref="positionerRef" v-bind="getPositionerProps()">
        <ul id="popup" v-bind="getPopupProps()">
          <li
            v-for="row in state.rows"
            :key="row"
            v-bind="getItemProps({ value: row }, { onClick: () => log.push(row) })"
          >
            {{ row }}
          </li>
        </ul>
      </div>
    </Teleport>
  </div>
</template>
