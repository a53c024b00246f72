<script setup lang="ts">
import { useToast } from 'plinth-vue'
import * as Toast from 'plinth-vue/toast'
import '../theme.css'
import '../tooltip.css'

const { toasts, add } = useToast({ timeout: 2000 })
const commands = ['npm ci', 'npm start', 'npm test']

async function copy(command: string, event: Event) {
  const anchor = event.currentTarget as HTMLElement
  const description = await navigator.clipboard.writeText(command).then(
    () => 'Copied',
    () => 'Could not copy',
  )
  add({ id: command, description, positionerProps: { anchor } })
}
</script>

<template>
  <div class="demo-stage">
    <ul class="demo-records">
      <li v-for="command in commands" :key="command">
        <code>{{ command }}</code>
        <button class="demo-button" @click="copy(command, $event)">Copy</button>
      </li>
    </ul>

    <Toast.Viewport aria-label="Clipboard">
      <Toast.Positioner
        v-for="toast in toasts"
        :key="toast.id"
        :toast
        :side-offset="8"
      >
        <Toast.Root :toast class="demo-tooltip">
          <Toast.Arrow class="demo-tooltip-arrow" />
          <Toast.Description as="span" />
        </Toast.Root>
      </Toast.Positioner>
    </Toast.Viewport>
  </div>
</template>

<style scoped>
code {
  padding: 0;
  background: none;
  color: inherit;
  font:
    13px/1.55 ui-monospace,
    monospace;
}
</style>
