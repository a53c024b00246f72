<script setup lang="ts">
import * as Dialog from 'plinth-vue/dialog'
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
  <div class="demo-stage">
    <Dialog.Root v-model:open="open">
      <Dialog.Trigger class="demo-button" @click="draft = { ...project }">
        Edit project
      </Dialog.Trigger>
      <Dialog.Backdrop class="demo-backdrop" />
      <Dialog.Popup class="demo-popup demo-dialog">
        <Dialog.Title class="demo-heading">Edit project</Dialog.Title>
        <Dialog.Description class="demo-about">
          Everyone in the workspace sees these details.
        </Dialog.Description>
        <form @submit.prevent="save">
          <label class="demo-entry">
            Name
            <input v-model="draft.name" class="demo-input" required />
          </label>
          <label class="demo-entry">
            Description
            <textarea v-model="draft.about" class="demo-input" rows="3" />
          </label>
          <div class="demo-actions">
            <Dialog.Close class="demo-button">Cancel</Dialog.Close>
            <button class="demo-button demo-primary">Save</button>
          </div>
        </form>
      </Dialog.Popup>
    </Dialog.Root>
    <p class="demo-note">{{ project.name }}: {{ project.about }}</p>
  </div>
</template>
