<script setup lang="ts">
import { Menu } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const closeParentOnEsc = ref(true)
</script>

<template>
  <Menu.Root>
    <Menu.Trigger class="button">File</Menu.Trigger>
    <Menu.Positioner :side-offset="6" align="start">
      <Menu.Popup class="popup menu fade">
        <Menu.Item class="item">Rename</Menu.Item>
        <Menu.Root :close-parent-on-esc>
          <Menu.SubmenuTrigger class="item">Export as</Menu.SubmenuTrigger>
          <Menu.Positioner :side-offset="4" :align-offset="-6">
            <Menu.Popup class="popup menu fade">
              <Menu.Item class="item">PDF</Menu.Item>
              <Menu.Item class="item">Markdown</Menu.Item>
              <Menu.Root :close-parent-on-esc>
                <Menu.SubmenuTrigger class="item">Image</Menu.SubmenuTrigger>
                <Menu.Positioner :side-offset="4" :align-offset="-6">
                  <Menu.Popup class="popup menu fade">
                    <Menu.Item class="item">PNG</Menu.Item>
                    <Menu.Item class="item">SVG</Menu.Item>
                  </Menu.Popup>
                </Menu.Positioner>
              </Menu.Root>
            </Menu.Popup>
          </Menu.Positioner>
        </Menu.Root>
        <Menu.Root :close-parent-on-esc>
          <Menu.SubmenuTrigger class="item">Move to</Menu.SubmenuTrigger>
          <Menu.Positioner :side-offset="4" :align-offset="-6">
            <Menu.Popup class="popup menu fade">
              <Menu.Item class="item">Drafts</Menu.Item>
              <Menu.Item class="item">Archive</Menu.Item>
            </Menu.Popup>
          </Menu.Positioner>
        </Menu.Root>
        <Menu.Separator class="separator" />
        <Menu.Item class="item" disabled>Restore</Menu.Item>
      </Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
  <label class="field">
    <input v-model="closeParentOnEsc" type="checkbox" />
    Escape closes all levels
  </label>
</template>
