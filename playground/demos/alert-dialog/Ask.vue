<script setup lang="ts">
import { useAlertDialog } from 'plinth-vue'
import * as AlertDialog from 'plinth-vue/alert-dialog'
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../dialog.css'

interface Branch {
  name: string
  commits: number
}

const branches = ref<Branch[]>([
  { name: 'dark-theme', commits: 14 },
  { name: 'faster-search', commits: 3 },
  { name: 'new-checkout', commits: 27 },
  { name: 'print-styles', commits: 2 },
])
const outcome = ref('')
const confirmation = useAlertDialog<Branch, boolean>()

function drop(branch: Branch, verb: string) {
  branches.value = branches.value.filter((each) => each !== branch)
  outcome.value = `${verb} ${branch.name}`
}

async function remove(branch: Branch) {
  if (await confirmation.ask(branch)) drop(branch, 'Deleted')
  else outcome.value = `Kept ${branch.name}`
}
</script>

<template>
  <div class="demo-stage">
    <ul class="demo-records">
      <li v-for="branch in branches" :key="branch.name">
        {{ branch.name }}
        <Menu.Root>
          <Menu.Trigger
            class="demo-button"
            :label="`Actions for ${branch.name}`"
          >
            ⋯
          </Menu.Trigger>
          <Menu.Positioner :side-offset="4" align="end">
            <Menu.Popup class="demo-popup demo-menu demo-fade">
              <Menu.Item class="demo-item" @click="drop(branch, 'Merged')">
                Merge
              </Menu.Item>
              <Menu.Item class="demo-item" @click="remove(branch)">
                Delete…
              </Menu.Item>
            </Menu.Popup>
          </Menu.Positioner>
        </Menu.Root>
      </li>
    </ul>
    <p class="demo-note" role="status">{{ outcome }}</p>

    <AlertDialog.Root v-slot="{ payload }" :handle="confirmation">
      <AlertDialog.Backdrop class="demo-backdrop" />
      <AlertDialog.Popup class="demo-popup demo-dialog demo-narrow">
        <AlertDialog.Title class="demo-heading">
          Delete {{ payload?.name }}?
        </AlertDialog.Title>
        <AlertDialog.Description class="demo-about">
          Its {{ payload?.commits }} commits have not been merged, and will be
          lost.
        </AlertDialog.Description>
        <div class="demo-actions">
          <AlertDialog.Close class="demo-button">Keep</AlertDialog.Close>
          <AlertDialog.Close class="demo-button demo-danger" :value="true">
            Delete
          </AlertDialog.Close>
        </div>
      </AlertDialog.Popup>
    </AlertDialog.Root>
  </div>
</template>
