<script setup lang="ts">
import { useAlertDialog, type OpenChangeDetails } from 'plinth-vue'
import * as Dialog from 'plinth-vue/dialog'
import { useTemplateRef } from 'vue'
import IssueForm from './IssueForm.vue'
import { useTracker } from './state/tracker'
import type { Question } from './ui/question'
import UiConfirm from './ui/UiConfirm.vue'
import UiDialog from './ui/UiDialog.vue'

const { editor } = useTracker().actions
const discarding = useAlertDialog<Question, boolean>()
const form = useTemplateRef('form')

/**
 * Asks for confirmation before unsaved changes are lost, however the user closes the editor. A call to `close` from
 * this code does not ask.
 */
async function guardChanges(open: boolean, { reason, cancel }: OpenChangeDetails) {
  if (open || reason === 'imperative-action' || !form.value?.isChanged) return
  cancel()
  const isSure = await discarding.ask({
    title: 'Discard your changes?',
    description: 'They have not been saved.',
    yes: 'Discard',
    no: 'Keep editing',
  })
  if (isSure) editor.close()
}
</script>

<template>
  <Dialog.Root v-slot="{ payload }" :handle="editor" @open-change="guardChanges">
    <UiDialog v-if="payload" :title="payload.title">
      <IssueForm
        ref="form"
        :key="payload.key"
        :initial="payload.draft"
        :submit="payload.submit"
        @save="editor.close"
      />
    </UiDialog>
  </Dialog.Root>
  <UiConfirm :handle="discarding" />
</template>
