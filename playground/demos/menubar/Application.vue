<script setup lang="ts">
import {
  Menubar,
  MenuCheckboxItem,
  MenuCheckboxItemIndicator,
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

const vertical = ref(false)
const rtl = ref(false)
const ruler = ref(true)
</script>

<template>
  <Menubar
    class="bar"
    aria-label="Editor"
    :orientation="vertical ? 'vertical' : 'horizontal'"
    :dir="rtl ? 'rtl' : 'ltr'"
  >
    <MenuRoot>
      <MenuTrigger class="bar-item">File</MenuTrigger>
      <MenuPositioner :side-offset="8">
        <MenuPopup class="popup menu">
          <MenuItem class="item">New</MenuItem>
          <MenuItem class="item">Open…</MenuItem>
          <MenuRoot>
            <MenuSubmenuTrigger class="item">Open recent</MenuSubmenuTrigger>
            <MenuPositioner :side-offset="4" :align-offset="-6">
              <MenuPopup class="popup menu fade">
                <MenuItem class="item">Notes.md</MenuItem>
                <MenuItem class="item">Budget.csv</MenuItem>
              </MenuPopup>
            </MenuPositioner>
          </MenuRoot>
        </MenuPopup>
      </MenuPositioner>
    </MenuRoot>
    <MenuRoot>
      <MenuTrigger class="bar-item">Edit</MenuTrigger>
      <MenuPositioner :side-offset="8">
        <MenuPopup class="popup menu">
          <MenuItem class="item">Undo</MenuItem>
          <MenuSeparator class="separator" />
          <MenuItem class="item">Cut</MenuItem>
          <MenuItem class="item">Copy</MenuItem>
          <MenuItem class="item">Paste</MenuItem>
        </MenuPopup>
      </MenuPositioner>
    </MenuRoot>
    <MenuRoot>
      <MenuTrigger class="bar-item">View</MenuTrigger>
      <MenuPositioner :side-offset="8">
        <MenuPopup class="popup menu">
          <MenuCheckboxItem v-model="ruler" class="item">
            <MenuCheckboxItemIndicator class="mark">
              ✓
            </MenuCheckboxItemIndicator>
            Ruler
          </MenuCheckboxItem>
        </MenuPopup>
      </MenuPositioner>
    </MenuRoot>
  </Menubar>
  <div class="row">
    <label class="field">
      <input v-model="vertical" type="checkbox" />
      Vertical
    </label>
    <label class="field">
      <input v-model="rtl" type="checkbox" />
      Right to left
    </label>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  gap: 2px;
  padding: 4px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
.bar[data-orientation='vertical'] {
  flex-direction: column;
}
.bar-item {
  padding: 5px 14px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
}
.bar-item:hover,
.bar-item[data-popup-open] {
  background: var(--tint);
}
</style>
