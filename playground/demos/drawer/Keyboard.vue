<script setup lang="ts">
import * as Drawer from 'plinth-vue/drawer'
import { reactive, ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../drawer.css'

const open = ref(false)
const address = reactive({ Street: '', Town: '', Postcode: '', Country: '' })
const saved = ref('')

function save() {
  saved.value = Object.values(address).filter(Boolean).join(', ')
  open.value = false
}
</script>

<template>
  <div class="demo-stage">
    <Drawer.Root v-model:open="open">
      <Drawer.Trigger class="demo-button">Add an address</Drawer.Trigger>
      <Drawer.VirtualKeyboardProvider>
        <Drawer.Backdrop class="demo-scrim" />
        <Drawer.Viewport class="above-keyboard">
          <Drawer.Popup class="demo-popup demo-drawer">
            <Drawer.Title class="demo-heading">Delivery address</Drawer.Title>
            <form @submit.prevent="save">
              <div class="fields">
                <label
                  v-for="(_, name) in address"
                  :key="name"
                  class="demo-entry"
                >
                  {{ name }}
                  <input v-model="address[name]" class="demo-input" />
                </label>
              </div>
              <div class="demo-actions">
                <Drawer.Close class="demo-button">Cancel</Drawer.Close>
                <button class="demo-button demo-primary">Save</button>
              </div>
            </form>
          </Drawer.Popup>
        </Drawer.Viewport>
      </Drawer.VirtualKeyboardProvider>
    </Drawer.Root>
    <p class="demo-note">{{ saved }}</p>
  </div>
</template>

<style scoped>
.above-keyboard {
  position: fixed;
  inset: 0 0 var(--drawer-keyboard-inset, 0px);
}
.demo-drawer {
  position: absolute;
}
.demo-drawer,
form {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.fields {
  overflow: auto;
  overscroll-behavior: contain;
  margin: 0 -4px;
  padding: 0 4px 4px;
}
</style>
