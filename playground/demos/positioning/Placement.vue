<script setup lang="ts">
import {
  MenuArrow,
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuTrigger,
  type Side,
  type Align,
  type Direction,
} from 'plinth-vue'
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
  <div :dir style="margin-top: auto">
    <MenuRoot :open-on-hover :delay>
      <MenuTrigger class="button">Song</MenuTrigger>
      <MenuPositioner
        :side
        :align
        :side-offset
        :align-offset
        :arrow-padding="12"
      >
        <MenuPopup class="popup menu">
          <MenuArrow class="arrow" />
          <MenuItem class="item">Play next</MenuItem>
          <MenuItem class="item">Add to queue</MenuItem>
        </MenuPopup>
      </MenuPositioner>
    </MenuRoot>
  </div>
  <PlacementControls
    v-model:side="side"
    v-model:align="align"
    v-model:dir="dir"
    v-model:side-offset="sideOffset"
    v-model:align-offset="alignOffset"
    v-model:delay="delay"
  />
  <label class="field">
    <input v-model="openOnHover" type="checkbox" />
    openOnHover
  </label>
</template>
