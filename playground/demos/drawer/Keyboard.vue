<script setup lang="ts">
import { Drawer } from 'plinth-vue'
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
  <Drawer.Root v-model:open="open">
    <Drawer.Trigger class="button">Add an address</Drawer.Trigger>
    <Drawer.VirtualKeyboardProvider>
      <Drawer.Backdrop class="scrim" />
      <Drawer.Viewport class="above-keyboard">
        <Drawer.Popup class="popup drawer">
          <Drawer.Title class="heading">Delivery address</Drawer.Title>
          <form @submit.prevent="save">
            <div class="fields">
              <label v-for="(_, name) in address" :key="name" class="entry">
                {{ name }}
                <input v-model="address[name]" class="input" />
              </label>
            </div>
            <div class="actions">
              <Drawer.Close class="button">Cancel</Drawer.Close>
              <button class="button primary">Save</button>
            </div>
          </form>
        </Drawer.Popup>
      </Drawer.Viewport>
    </Drawer.VirtualKeyboardProvider>
  </Drawer.Root>
  <p class="note">{{ saved }}</p>
</template>

<style scoped>
.above-keyboard {
  position: fixed;
  inset: 0 0 var(--drawer-keyboard-inset, 0px);
}
.drawer {
  position: absolute;
}
.drawer,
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
