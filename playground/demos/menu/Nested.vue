<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const closeParentOnEsc = ref(true)
</script>

<template>
  <div class="demo-stage">
    <Menu.Root>
      <Menu.Trigger class="demo-button">File</Menu.Trigger>
      <Menu.Positioner :side-offset="6" align="start">
        <Menu.Popup class="demo-popup demo-menu demo-fade">
          <Menu.Item class="demo-item">Rename</Menu.Item>
          <Menu.Root :close-parent-on-esc>
            <Menu.SubmenuTrigger class="demo-item">
              Export as
            </Menu.SubmenuTrigger>
            <Menu.Positioner :side-offset="4" :align-offset="-6">
              <Menu.Popup class="demo-popup demo-menu demo-fade">
                <Menu.Item class="demo-item">PDF</Menu.Item>
                <Menu.Item class="demo-item">Markdown</Menu.Item>
                <Menu.Root :close-parent-on-esc>
                  <Menu.SubmenuTrigger class="demo-item">
                    Image
                  </Menu.SubmenuTrigger>
                  <Menu.Positioner :side-offset="4" :align-offset="-6">
                    <Menu.Popup class="demo-popup demo-menu demo-fade">
                      <Menu.Item class="demo-item">PNG</Menu.Item>
                      <Menu.Item class="demo-item">SVG</Menu.Item>
                    </Menu.Popup>
                  </Menu.Positioner>
                </Menu.Root>
              </Menu.Popup>
            </Menu.Positioner>
          </Menu.Root>
          <Menu.Root :close-parent-on-esc>
            <Menu.SubmenuTrigger class="demo-item">Move to</Menu.SubmenuTrigger>
            <Menu.Positioner :side-offset="4" :align-offset="-6">
              <Menu.Popup class="demo-popup demo-menu demo-fade">
                <Menu.Item class="demo-item">Drafts</Menu.Item>
                <Menu.Item class="demo-item">Archive</Menu.Item>
              </Menu.Popup>
            </Menu.Positioner>
          </Menu.Root>
          <Menu.Separator class="demo-separator" />
          <Menu.Item class="demo-item" disabled>Restore</Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
    <label class="demo-field">
      <input v-model="closeParentOnEsc" type="checkbox" />
      Escape closes all levels
    </label>
  </div>
</template>
