<script setup lang="ts">
import {
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuSeparator,
  MenuSubmenuTrigger,
  MenuTrigger,
} from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const closeParentOnEsc = ref(true)
</script>

<template>
  <MenuRoot>
    <MenuTrigger class="button">File</MenuTrigger>
    <MenuPositioner :side-offset="6" align="start">
      <MenuPopup class="popup menu fade">
        <MenuItem class="item">Rename</MenuItem>
        <MenuRoot :close-parent-on-esc>
          <MenuSubmenuTrigger class="item">Export as</MenuSubmenuTrigger>
          <MenuPositioner :side-offset="4" :align-offset="-6">
            <MenuPopup class="popup menu fade">
              <MenuItem class="item">PDF</MenuItem>
              <MenuItem class="item">Markdown</MenuItem>
              <MenuRoot :close-parent-on-esc>
                <MenuSubmenuTrigger class="item">Image</MenuSubmenuTrigger>
                <MenuPositioner :side-offset="4" :align-offset="-6">
                  <MenuPopup class="popup menu fade">
                    <MenuItem class="item">PNG</MenuItem>
                    <MenuItem class="item">SVG</MenuItem>
                  </MenuPopup>
                </MenuPositioner>
              </MenuRoot>
            </MenuPopup>
          </MenuPositioner>
        </MenuRoot>
        <MenuRoot :close-parent-on-esc>
          <MenuSubmenuTrigger class="item">Move to</MenuSubmenuTrigger>
          <MenuPositioner :side-offset="4" :align-offset="-6">
            <MenuPopup class="popup menu fade">
              <MenuItem class="item">Drafts</MenuItem>
              <MenuItem class="item">Archive</MenuItem>
            </MenuPopup>
          </MenuPositioner>
        </MenuRoot>
        <MenuSeparator class="separator" />
        <MenuItem class="item" disabled>Restore</MenuItem>
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
  <label class="field">
    <input v-model="closeParentOnEsc" type="checkbox" />
    Escape closes all levels
  </label>
</template>
