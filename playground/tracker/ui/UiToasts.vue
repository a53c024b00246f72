<script setup lang="ts">
import * as Toast from 'plinth-vue/toast'
import UiButton from './UiButton.vue'
import UiIconButton from './UiIconButton.vue'
import UiKey from './UiKey.vue'
</script>

<template>
  <Toast.Viewport v-slot="{ toasts }" class="tk-layer tk-toasts">
    <Toast.Root v-for="toast in toasts" :key="toast.id" :toast class="tk-surface tk-toast tk-fade">
      <Toast.Title class="tk-toast-title" />
      <UiKey aria-hidden="true">F6</UiKey>
      <Toast.Action :as="UiButton" icon="undo" />
      <Toast.Close :as="UiIconButton" icon="close" label="Dismiss" />
    </Toast.Root>
  </Toast.Viewport>
</template>

<style scoped src="./popup.css" />
<style scoped>
.tk-toasts {
  position: fixed;
  right: 12px;
  bottom: 12px;
  width: min(400px, 100% - 24px);
  border-radius: 12px;
}
/* On a phone, the buttons of a dialog or a drawer are at the bottom. */
@media (width < 1120px) {
  body:has(.tk-backdrop) .tk-toasts {
    inset-block: 12px auto;
  }
}
.tk-toast {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 8px 8px 8px 16px;
  translate: var(--toast-swipe-movement-x) var(--toast-swipe-movement-y);

  &:focus-visible {
    outline: 2px solid var(--demo-accent);
  }
}
.tk-toast-title {
  flex: 1;
  margin: 0;
  font: inherit;
  font-weight: 500;
}
</style>
