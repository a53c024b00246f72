<script setup lang="ts">
import { Menu, type OpenChangeDetails } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const pinned = ref(false)
const last = ref('Nothing has happened yet')

function onOpenChange(open: boolean, { reason, cancel }: OpenChangeDetails) {
  // A press outside may move focus too, which is a reason of its own.
  if (pinned.value && ['outside-press', 'focus-out'].includes(reason)) {
    cancel()
    last.value = `Refused: ${reason}`
  } else last.value = `${open ? 'Opened' : 'Closed'}: ${reason}`
}
</script>

<template>
  <p class="note" role="status">{{ last }}</p>
  <Menu.Root @open-change="onOpenChange">
    <Menu.Trigger class="button">Layers</Menu.Trigger>
    <Menu.Positioner :side-offset="6">
      <Menu.Popup class="popup menu fade">
        <Menu.CheckboxItem
          v-model="pinned"
          class="item"
          :close-on-click="false"
        >
          <Menu.CheckboxItemIndicator class="mark">
            ✓
          </Menu.CheckboxItemIndicator>
          Pin this menu
        </Menu.CheckboxItem>
        <Menu.Item class="item">
          <span class="mark" />
          Flatten
        </Menu.Item>
      </Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
</template>
