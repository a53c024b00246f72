<script setup lang="ts">
import { Menu, Menubar } from 'plinth-vue'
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
    <Menu.Root>
      <Menu.Trigger class="bar-item">File</Menu.Trigger>
      <Menu.Positioner :side-offset="8">
        <Menu.Popup class="popup menu">
          <Menu.Item class="item">New</Menu.Item>
          <Menu.Item class="item">Open…</Menu.Item>
          <Menu.Root>
            <Menu.SubmenuTrigger class="item">Open recent</Menu.SubmenuTrigger>
            <Menu.Positioner :side-offset="4" :align-offset="-6">
              <Menu.Popup class="popup menu fade">
                <Menu.Item class="item">Notes.md</Menu.Item>
                <Menu.Item class="item">Budget.csv</Menu.Item>
              </Menu.Popup>
            </Menu.Positioner>
          </Menu.Root>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
    <Menu.Root>
      <Menu.Trigger class="bar-item">Edit</Menu.Trigger>
      <Menu.Positioner :side-offset="8">
        <Menu.Popup class="popup menu">
          <Menu.Item class="item">Undo</Menu.Item>
          <Menu.Separator class="separator" />
          <Menu.Item class="item">Cut</Menu.Item>
          <Menu.Item class="item">Copy</Menu.Item>
          <Menu.Item class="item">Paste</Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
    <Menu.Root>
      <Menu.Trigger class="bar-item">View</Menu.Trigger>
      <Menu.Positioner :side-offset="8">
        <Menu.Popup class="popup menu">
          <Menu.CheckboxItem v-model="ruler" class="item">
            <Menu.CheckboxItemIndicator class="mark">
              ✓
            </Menu.CheckboxItemIndicator>
            Ruler
          </Menu.CheckboxItem>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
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
