<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core'
import * as Dialog from 'plinth-vue/dialog'
import { ref } from 'vue'
import SearchBox from './SearchBox.vue'

const open = ref(false)
const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl'

onKeyStroke(['k', 'K'], (event) => {
  if (!event.ctrlKey && !event.metaKey) return
  event.preventDefault()
  open.value = true
})
</script>

<template>
  <Dialog.Root v-model:open="open">
    <Dialog.Trigger class="site-button search-trigger" aria-keyshortcuts="Control+K Meta+K">
      Search <kbd aria-hidden="true">{{ modifier }} K</kbd>
    </Dialog.Trigger>
    <Dialog.Backdrop class="site-backdrop" />
    <Dialog.Popup class="search-dialog" aria-label="Search the manual">
      <SearchBox @leave="open = false"><Dialog.Close class="site-button">Close</Dialog.Close></SearchBox>
    </Dialog.Popup>
  </Dialog.Root>
</template>

<style scoped>
.search-trigger {
  color: var(--demo-muted);
}
kbd {
  margin-inline-start: 56px;
  font: inherit;
  font-size: 12px;
}
.search-dialog {
  position: fixed;
  top: min(12dvh, 12vw);
  inset-inline: 0;
  width: min(620px, 100vw - 24px);
  overflow: hidden;
  margin-inline: auto;
  border: 1px solid var(--demo-line);
  border-radius: 14px;
  outline: none;
  background: var(--demo-surface);
  box-shadow: var(--demo-shadow);
}

@media (width < 820px) {
  kbd {
    display: none;
  }
}
</style>
