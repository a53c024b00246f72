<script setup lang="ts">
import type { AlertDialogHandle } from 'plinth-vue'
import * as AlertDialog from 'plinth-vue/alert-dialog'
import type { Question } from './question'
import UiActions from './UiActions.vue'
import UiButton from './UiButton.vue'

defineProps<{ handle: AlertDialogHandle<Question> }>()
</script>

<template>
  <AlertDialog.Root v-slot="{ payload }" :handle>
    <AlertDialog.Backdrop class="tk-backdrop" />
    <AlertDialog.Popup v-if="payload" class="tk-layer tk-surface tk-dialog tk-fade">
      <AlertDialog.Title class="tk-panel-title">{{ payload.title }}</AlertDialog.Title>
      <AlertDialog.Description class="tk-question">{{ payload.description }}</AlertDialog.Description>
      <UiActions>
        <AlertDialog.Close :as="UiButton">{{ payload.no }}</AlertDialog.Close>
        <AlertDialog.Close :as="UiButton" variant="danger" :value="true">{{ payload.yes }}</AlertDialog.Close>
      </UiActions>
    </AlertDialog.Popup>
  </AlertDialog.Root>
</template>

<style scoped src="./popup.css" />
<style scoped src="./panel.css" />
<style scoped>
.tk-dialog {
  --width: 400px;
  top: 30dvh;
  max-height: 66dvh;
  padding: 20px;
}
.tk-question {
  margin: 6px 0 0;
  color: var(--demo-muted);
  overflow-wrap: anywhere;
}
</style>
