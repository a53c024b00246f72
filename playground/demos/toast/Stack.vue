<script setup lang="ts">
import { promiseTimeout } from '@vueuse/core'
import { useToast } from 'plinth-vue'
import { reactive } from 'vue'
import ToastStack from '../ToastStack.vue'
import '../theme.css'
import '../popup.css'
import '../toast.css'

// `useToast()` makes this component the provider, in place of <Toast.Provider>.
const { add, close, promise } = useToast()

const mails = reactive(
  ['Your quote is ready', 'Delivery on Friday', 'March invoice'].map(
    (subject) => ({ subject, archived: false }),
  ),
)

function toggle(mail: (typeof mails)[number]) {
  const id = mail.subject
  mail.archived = !mail.archived
  if (!mail.archived) return close(id)
  add({
    id,
    title: 'Archived',
    description: mail.subject,
    timeout: 10_000,
    actionProps: { children: 'Undo', onClick: () => toggle(mail) },
  })
}

const exportAll = () =>
  promise(promiseTimeout(1500), {
    loading: { title: 'Exporting…' },
    success: {
      title: 'Exported',
      description: 'Three messages and their attachments are in one file.',
    },
    error: { title: 'The export failed' },
  })

let saves = 0
// If a toast with this id is showing, add() updates that toast.
const save = () => add({ id: 'draft', title: `Saved draft ${++saves}` })
</script>

<template>
  <div class="demo-stage">
    <ul class="demo-records">
      <li v-for="mail in mails" :key="mail.subject">
        <component :is="mail.archived ? 's' : 'span'">
          {{ mail.subject }}
        </component>
        <button class="demo-button" @click="toggle(mail)">
          {{ mail.archived ? 'Restore' : 'Archive' }}
        </button>
      </li>
    </ul>
    <div class="demo-row">
      <button class="demo-button" @click="exportAll">Export</button>
      <button class="demo-button" @click="save">Save draft</button>
    </div>
    <ToastStack />
  </div>
</template>
