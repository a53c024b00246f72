<script setup lang="ts">
import {
  AlertDialog,
  Dialog,
  useAlertDialog,
  type OpenChangeDetails,
} from 'plinth-vue'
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
  <Dialog.Root v-model:open="open" @open-change="confirmClosing">
    <Dialog.Trigger class="button" @click="text = ''">
      Write a comment
    </Dialog.Trigger>
    <Dialog.Backdrop class="backdrop" />
    <Dialog.Popup class="popup dialog">
      <Dialog.Title class="heading">New comment</Dialog.Title>
      <form @submit.prevent="post">
        <label class="entry">
          Comment
          <textarea v-model="text" class="input" rows="4" required />
        </label>
        <div class="actions">
          <Dialog.Close class="button">Cancel</Dialog.Close>
          <button class="button primary">Post</button>
        </div>
      </form>
    </Dialog.Popup>

    <AlertDialog.Root :handle="discard">
      <AlertDialog.Popup class="popup dialog narrow">
        <AlertDialog.Title class="heading">Discard it?</AlertDialog.Title>
        <AlertDialog.Description class="about">
          Your comment has not been posted.
        </AlertDialog.Description>
        <div class="actions">
          <AlertDialog.Close class="button">Keep writing</AlertDialog.Close>
          <AlertDialog.Close class="button danger" :value="true">
            Discard
          </AlertDialog.Close>
        </div>
      </AlertDialog.Popup>
    </AlertDialog.Root>
  </Dialog.Root>
  <p class="note">{{ posted && `Posted: ${posted}` }}</p>
</template>
