<script setup lang="ts">
import type { OpenChangeDetails } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const pinned = ref(false)
const last = ref('Nothing has happened yet')

function onOpenChange(open: boolean, { reason, cancel }: OpenChangeDetails) {
  // A press outside may also move focus, which has the separate reason `focus-out`.
  if (pinned.value && ['outside-press', 'focus-out'].includes(reason)) {
    cancel()
    last.value = `Refused: ${reason}`
  } else last.value = `${open ? 'Opened' : 'Closed'}: ${reason}`
}
</script>

<template>
  <div class="demo-stage">
    <p class="demo-note" role="status">{{ last }}</p>
    <Menu.Root @open-change="onOpenChange">
      <Menu.Trigger class="demo-button">Layers</Menu.Trigger>
      <Menu.Positioner :side-offset="6">
        <Menu.Popup class="demo-popup demo-menu demo-fade">
          <Menu.CheckboxItem
            v-model="pinned"
            class="demo-item"
            :close-on-click="false"
          >
            <Menu.CheckboxItemIndicator class="demo-mark">
              ✓
            </Menu.CheckboxItemIndicator>
            Pin this menu
          </Menu.CheckboxItem>
          <Menu.Item class="demo-item">
            <span class="demo-mark" />
            Flatten
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>
