<script setup lang="ts">
import { Autocomplete, Dialog } from 'plinth-vue'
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
  <Dialog.Root v-model:open="open">
    <Dialog.Trigger class="button">Commands</Dialog.Trigger>
    <Dialog.Backdrop class="backdrop" />
    <Dialog.Popup class="popup palette fade" aria-label="Commands">
      <Autocomplete.Root :items="commands" inline auto-highlight="always">
        <div class="top">
          <Autocomplete.Input
            class="search"
            placeholder="Type a command"
            aria-label="Command"
          />
          <Dialog.Close class="picker-icon" aria-label="Close">×</Dialog.Close>
        </div>
        <Autocomplete.Empty class="message">
          No such command.
        </Autocomplete.Empty>
        <Autocomplete.List
          v-slot="{ items }"
          class="option-list scrolls"
          aria-label="Commands"
        >
          <Autocomplete.Group v-for="group in items" :key="group.name">
            <Autocomplete.GroupLabel class="label">
              {{ group.name }}
            </Autocomplete.GroupLabel>
            <Autocomplete.Item
              v-for="command in group.items"
              :key="command"
              class="item"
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
  <p class="note" role="status">{{ status }}</p>
</template>

<style scoped>
.palette {
  position: fixed;
  top: 15dvh;
  inset-inline: 0;
  width: min(440px, 100vw - 32px);
  margin-inline: auto;
}
.top .picker-icon {
  position: absolute;
  top: 8px;
  inset-inline-end: 8px;
}
.search {
  padding-inline-end: 44px;
}
.scrolls {
  max-height: min(320px, 60dvh);
  scroll-padding-top: 32px;
}
</style>
