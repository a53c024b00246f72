<script setup lang="ts">
import * as Autocomplete from 'plinth-vue/autocomplete'
import * as Dialog from 'plinth-vue/dialog'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../picker.css'

const commands = [
  { name: 'File', items: ['New file', 'Open file', 'Save', 'Save all'] },
  { name: 'Edit', items: ['Find', 'Replace', 'Format document'] },
  {
    name: 'View',
    items: ['Split editor', 'Toggle sidebar', 'Zoom in', 'Zoom out'],
  },
]
const open = ref(false)
const status = ref('')

function run(command: string) {
  status.value = `Ran “${command}”`
  open.value = false
}
</script>

<template>
  <div class="demo-stage">
    <Dialog.Root v-model:open="open">
      <Dialog.Trigger class="demo-button">Commands</Dialog.Trigger>
      <Dialog.Backdrop class="demo-backdrop" />
      <Dialog.Popup class="demo-popup palette demo-fade" aria-label="Commands">
        <Autocomplete.Root :items="commands" inline auto-highlight="always">
          <div class="top">
            <!-- Without `autofocus`, a tap would focus the dialog. -->
            <Autocomplete.Input
              class="demo-search"
              placeholder="Type a command"
              aria-label="Command"
              autofocus
            />
            <Dialog.Close class="demo-picker-icon" aria-label="Close">
              ×
            </Dialog.Close>
          </div>
          <Autocomplete.Empty class="demo-message">
            No such command.
          </Autocomplete.Empty>
          <Autocomplete.List
            v-slot="{ items }"
            class="demo-option-list demo-scrolls"
            aria-label="Commands"
          >
            <Autocomplete.Group v-for="group in items" :key="group.name">
              <Autocomplete.GroupLabel class="demo-label">
                {{ group.name }}
              </Autocomplete.GroupLabel>
              <Autocomplete.Item
                v-for="command in group.items"
                :key="command"
                class="demo-item"
                :value="command"
                @click="run(command)"
              >
                {{ command }}
              </Autocomplete.Item>
            </Autocomplete.Group>
          </Autocomplete.List>
        </Autocomplete.Root>
      </Dialog.Popup>
    </Dialog.Root>
    <p class="demo-note" role="status">{{ status }}</p>
  </div>
</template>

<style scoped>
.palette {
  position: fixed;
  top: 15dvh;
  inset-inline: 0;
  width: min(440px, 100vw - 32px);
  margin-inline: auto;
}
.top .demo-picker-icon {
  position: absolute;
  top: 8px;
  inset-inline-end: 8px;
}
.demo-search {
  padding-inline-end: 44px;
}
.demo-scrolls {
  max-height: min(320px, 60dvh);
  scroll-padding-top: 32px;
}
</style>
