<script setup lang="ts">
import * as Dialog from 'plinth-vue/dialog'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const kinds = [
  {
    modal: true,
    name: 'Modal',
    about: 'Tab stays in here. The page is inert, and does not scroll.',
  },
  {
    modal: 'trap-focus',
    name: 'Trap focus',
    about: 'Tab stays in here, but the page scrolls and takes clicks.',
  },
  {
    modal: false,
    name: 'Not modal',
    about: 'Tab leads on into the page, which works as usual.',
  },
] as const
const count = ref(0)
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Dialog.Root
        v-for="{ modal, name, about } in kinds"
        :key="name"
        :modal
        :disable-pointer-dismissal="modal !== true"
      >
        <Dialog.Trigger class="demo-button">{{ name }}</Dialog.Trigger>
        <Dialog.Backdrop v-if="modal === true" class="demo-backdrop" />
        <Dialog.Popup class="demo-popup demo-fade corner">
          <Dialog.Title class="demo-heading">{{ name }}</Dialog.Title>
          <Dialog.Description class="demo-about">
            {{ about }}
          </Dialog.Description>
          <div class="demo-actions">
            <button class="demo-button" @click="count = 0">
              Reset counter
            </button>
            <Dialog.Close class="demo-button demo-primary">Close</Dialog.Close>
          </div>
        </Dialog.Popup>
      </Dialog.Root>
    </div>
    <button class="demo-button" @click="count++">Counter: {{ count }}</button>
  </div>
</template>

<style scoped>
.corner {
  position: fixed;
  right: 16px;
  bottom: 16px;
  width: min(328px, 100vw - 32px);
  padding: 18px 20px;
  border-radius: 14px;
}
</style>
