<script setup lang="ts">
import { Dialog } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../dialog.css'

const open = ref(false)
const project = ref({ name: 'Colonnade', about: 'The public website' })
const draft = ref({ ...project.value })

function save() {
  project.value = { ...draft.value }
  open.value = false
}
</script>

<template>
  <Dialog.Root v-model:open="open">
    <Dialog.Trigger class="button" @click="draft = { ...project }">
      Edit project
    </Dialog.Trigger>
    <Dialog.Backdrop class="backdrop" />
    <Dialog.Popup class="popup dialog">
      <Dialog.Title class="heading">Edit project</Dialog.Title>
      <Dialog.Description class="about">
        Everyone in the workspace sees these details.
      </Dialog.Description>
      <form @submit.prevent="save">
        <label class="entry">
          Name
          <input v-model="draft.name" class="input" required />
        </label>
        <label class="entry">
          Description
          <textarea v-model="draft.about" class="input" rows="3" />
        </label>
        <div class="actions">
          <Dialog.Close class="button">Cancel</Dialog.Close>
          <button class="button primary">Save</button>
        </div>
      </form>
    </Dialog.Popup>
  </Dialog.Root>
  <p class="note">{{ project.name }}: {{ project.about }}</p>
</template>
