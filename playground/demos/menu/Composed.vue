<script setup lang="ts">
import {
  useMenu,
  useMenuCheckboxItem,
  useMenuRadioGroup,
  useMenuRadioItem,
} from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const wraps = ref(true)
const size = ref('Medium')

const menu = useMenu({ sideOffset: 6 })
const wrap = useMenuCheckboxItem({ menu, checked: wraps })

const submenu = useMenu({ parent: menu, sideOffset: 4, alignOffset: -6 })
const group = useMenuRadioGroup({ menu: submenu, value: size })
const sizes = ['Small', 'Medium', 'Large'].map((value) => ({
  value,
  ...useMenuRadioItem({ group, value }),
}))
</script>

<template>
  <div class="demo-stage">
    <button class="demo-button" v-bind="menu.getTriggerProps()">Format</button>
    <Teleport v-if="menu.mounted.value" :to="menu.container.value">
      <div v-bind="menu.getPositionerProps()">
        <div
          class="demo-popup demo-menu demo-fade"
          v-bind="menu.getPopupProps()"
        >
          <div class="demo-item" v-bind="wrap.getRootProps()">
            <span class="demo-mark" v-bind="wrap.getIndicatorProps()">✓</span>
            Wrap lines
          </div>
          <div class="demo-item" v-bind="submenu.getTriggerProps()">
            <span class="demo-mark" />
            Text size
          </div>
        </div>
      </div>
    </Teleport>
    <Teleport v-if="submenu.mounted.value" :to="submenu.container.value">
      <div v-bind="submenu.getPositionerProps()">
        <div
          class="demo-popup demo-menu demo-fade"
          v-bind="submenu.getPopupProps()"
        >
          <div v-bind="group.getRootProps({ 'aria-label': 'Size' })">
            <div
              v-for="item in sizes"
              :key="item.value"
              class="demo-item"
              v-bind="item.getRootProps()"
            >
              <span class="demo-mark" v-bind="item.getIndicatorProps()">•</span>
              {{ item.value }}
            </div>
          </div>
        </div>
      </div>
    </Teleport>
    <p class="demo-note">
      {{ size }} text, {{ wraps ? 'wrapped' : 'not wrapped' }}
    </p>
  </div>
</template>
