<script setup lang="ts">
import type { Side, Align, Direction } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import PlacementControls from '../PlacementControls.vue'
import '../theme.css'
import '../popup.css'

const side = ref<Side>('bottom')
const align = ref<Align>('center')
const dir = ref<Direction>('ltr')
const sideOffset = ref(10)
const alignOffset = ref(0)
const delay = ref(100)
const openOnHover = ref(false)
</script>

<template>
  <div class="demo-stage">
    <div :dir style="margin-top: auto">
      <Menu.Root :open-on-hover :delay>
        <Menu.Trigger class="demo-button">Song</Menu.Trigger>
        <Menu.Positioner
          :side
          :align
          :side-offset
          :align-offset
          :arrow-padding="12"
        >
          <Menu.Popup class="demo-popup demo-menu">
            <Menu.Arrow class="demo-arrow" />
            <Menu.Item class="demo-item">Play next</Menu.Item>
            <Menu.Item class="demo-item">Add to queue</Menu.Item>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Root>
    </div>
    <PlacementControls
      v-model:side="side"
      v-model:align="align"
      v-model:dir="dir"
      v-model:side-offset="sideOffset"
      v-model:align-offset="alignOffset"
      v-model:delay="delay"
    />
    <label class="demo-field">
      <input v-model="openOnHover" type="checkbox" />
      openOnHover
    </label>
  </div>
</template>
