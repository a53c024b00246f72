<script setup lang="ts">
import { useAlertDialog, type OpenChangeDetails } from 'plinth-vue'
import * as AlertDialog from 'plinth-vue/alert-dialog'
import * as Dialog from 'plinth-vue/dialog'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../dialog.css'

const open = ref(false)
const text = ref('')
const posted = ref('')
const discard = useAlertDialog<void, boolean>()

async function confirmClosing(opens: boolean, details: OpenChangeDetails) {
  if (opens || !text.value) return
  details.cancel()
  if (await discard.ask()) open.value = false
}

function post() {
  posted.value = text.value
  open.value = false
}
</script>

<template>
  <div class="demo-stage">
    <Dialog.Root v-model:open="open" @open-change="confirmClosing">
      <Dialog.Trigger class="demo-button" @click="text = ''">
        Write a comment
      </Dialog.Trigger>
      <Dialog.Backdrop class="demo-backdrop" />
      <Dialog.Popup class="demo-popup demo-dialog">
        <Dialog.Title class="demo-heading">New comment</Dialog.Title>
        <form @submit.prevent="post">
          <label class="demo-entry">
            Comment
            <textarea v-model="text" class="demo-input" rows="4" required />
          </label>
          <div class="demo-actions">
            <Dialog.Close class="demo-button">Cancel</Dialog.Close>
            <button class="demo-button demo-primary">Post</button>
          </div>
        </form>
      </Dialog.Popup>

      <AlertDialog.Root :handle="discard">
        <AlertDialog.Popup class="demo-popup demo-dialog demo-narrow">
          <AlertDialog.Title class="demo-heading">
            Discard it?
          </AlertDialog.Title>
          <AlertDialog.Description class="demo-about">
            Your comment has not been posted.
          </AlertDialog.Description>
          <div class="demo-actions">
            <AlertDialog.Close class="demo-button">
              Keep writing
            </AlertDialog.Close>
            <AlertDialog.Close class="demo-button demo-danger" :value="true">
              Discard
            </AlertDialog.Close>
          </div>
        </AlertDialog.Popup>
      </AlertDialog.Root>
    </Dialog.Root>
    <p class="demo-note">{{ posted && `Posted: ${posted}` }}</p>
  </div>
</template>
