<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core'
import { useDialog } from 'plinth-vue'
import * as Dialog from 'plinth-vue/dialog'
import { useTracker } from './state/tracker'
import { useCommands, type Command } from './state/useCommands'
import StatusIcon from './StatusIcon.vue'
import UiButton from './ui/UiButton.vue'
import UiIcon from './ui/UiIcon.vue'
import UiIconButton from './ui/UiIconButton.vue'
import UiKey from './ui/UiKey.vue'
import UiPalette from './ui/UiPalette.vue'

const { actions, isNarrow } = useTracker()
const groups = useCommands()
const palette = useDialog()
const label = 'Search or run a command'
const modifier = /Mac|iP/.test(navigator.userAgent) ? '⌘' : 'Ctrl'

onKeyStroke('k', (event) => {
  if (!event.ctrlKey && !event.metaKey) return
  event.preventDefault()
  // The palette does not open over the editor or a confirmation, because a command could replace them.
  if (!actions.editor.open.value && !actions.confirmation.open.value) palette.setOpen(!palette.open.value)
})

function run(command: Command) {
  palette.close()
  command.run()
}
</script>

<template>
  <Dialog.Root :handle="palette">
    <Dialog.Trigger v-if="isNarrow" :as="UiIconButton" icon="search" :label />
    <Dialog.Trigger v-else :as="UiButton" icon="search" aria-keyshortcuts="Control+K Meta+K">
      <span class="tk-palette-hint">{{ label }}</span>
      <UiKey aria-hidden="true">{{ modifier }} K</UiKey>
    </Dialog.Trigger>

    <UiPalette label="Commands" :placeholder="label" :groups @pick="run">
      <template #icon="{ command }">
        <StatusIcon v-if="command.status" :status="command.status" />
        <UiIcon v-else-if="command.icon" :name="command.icon" />
      </template>
    </UiPalette>
  </Dialog.Root>
</template>

<style scoped>
.tk-palette-hint {
  width: 280px;
  color: var(--demo-muted);
  font-weight: 400;
  text-align: start;
}
</style>
