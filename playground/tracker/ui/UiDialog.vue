<script setup lang="ts">
import * as Dialog from 'plinth-vue/dialog'
import UiIconButton from './UiIconButton.vue'

defineProps<{ title: string }>()
</script>

<template>
  <Dialog.Backdrop class="tk-backdrop" />
  <Dialog.Popup class="tk-layer tk-surface tk-dialog tk-fade">
    <div class="tk-panel-header">
      <Dialog.Title class="tk-panel-title">{{ title }}</Dialog.Title>
      <Dialog.Close :as="UiIconButton" icon="close" label="Close" />
    </div>
    <slot />
  </Dialog.Popup>
</template>

<style scoped src="./popup.css" />
<style scoped src="./panel.css" />
<style scoped>
.tk-dialog {
  --width: 560px;
  padding: 20px;
}
</style>
