<script setup lang="ts">
import { Menubar } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const vertical = ref(false)
const rtl = ref(false)
const ruler = ref(true)
</script>

<template>
  <div class="demo-stage">
    <Menubar
      class="bar"
      aria-label="Editor"
      :orientation="vertical ? 'vertical' : 'horizontal'"
      :dir="rtl ? 'rtl' : 'ltr'"
    >
      <Menu.Root>
        <Menu.Trigger class="bar-item">File</Menu.Trigger>
        <Menu.Positioner :side-offset="8">
          <Menu.Popup class="demo-popup demo-menu">
            <Menu.Item class="demo-item">New</Menu.Item>
            <Menu.Item class="demo-item">Open…</Menu.Item>
            <Menu.Root>
              <Menu.SubmenuTrigger class="demo-item">
                Open recent
              </Menu.SubmenuTrigger>
              <Menu.Positioner :side-offset="4" :align-offset="-6">
                <Menu.Popup class="demo-popup demo-menu demo-fade">
                  <Menu.Item class="demo-item">Notes.md</Menu.Item>
                  <Menu.Item class="demo-item">Budget.csv</Menu.Item>
                </Menu.Popup>
              </Menu.Positioner>
            </Menu.Root>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Root>
      <Menu.Root>
        <Menu.Trigger class="bar-item">Edit</Menu.Trigger>
        <Menu.Positioner :side-offset="8">
          <Menu.Popup class="demo-popup demo-menu">
            <Menu.Item class="demo-item">Undo</Menu.Item>
            <Menu.Separator class="demo-separator" />
            <Menu.Item class="demo-item">Cut</Menu.Item>
            <Menu.Item class="demo-item">Copy</Menu.Item>
            <Menu.Item class="demo-item">Paste</Menu.Item>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Root>
      <Menu.Root>
        <Menu.Trigger class="bar-item">View</Menu.Trigger>
        <Menu.Positioner :side-offset="8">
          <Menu.Popup class="demo-popup demo-menu">
            <Menu.CheckboxItem v-model="ruler" class="demo-item">
              <Menu.CheckboxItemIndicator class="demo-mark">
                ✓
              </Menu.CheckboxItemIndicator>
              Ruler
            </Menu.CheckboxItem>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Root>
    </Menubar>
    <div class="demo-row">
      <label class="demo-field">
        <input v-model="vertical" type="checkbox" />
        Vertical
      </label>
      <label class="demo-field">
        <input v-model="rtl" type="checkbox" />
        Right to left
      </label>
    </div>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  gap: 2px;
  padding: 4px;
  border: 1px solid var(--demo-line);
  border-radius: 10px;
  background: var(--demo-surface);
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
  background: var(--demo-tint);
}
</style>
