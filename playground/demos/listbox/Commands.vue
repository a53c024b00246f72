<script setup lang="ts">
import { useComboboxFilter } from 'plinth-vue'
import * as Listbox from 'plinth-vue/listbox'
import { computed, ref, useTemplateRef } from 'vue'
import '../theme.css'
import '../rows.css'

const commands = [
  'Archive',
  'Assign to me',
  'Copy link',
  'Duplicate',
  'Mark as done',
  'Set a reminder',
]
const input = useTemplateRef('input')
const query = ref('')
const lastRun = ref('')

const { contains } = useComboboxFilter()
const matches = computed(() =>
  commands.filter((command) => contains(command, query.value)),
)
</script>

<template>
  <div class="demo-stage">
    <div class="commands">
      <input
        ref="input"
        v-model="query"
        class="demo-input"
        aria-label="Command"
        placeholder="Type a command"
      />
      <!-- A value that stays `null` means that no command is ever selected. -->
      <Listbox.Root
        :search-input="input"
        :model-value="null"
        class="demo-rows"
        aria-label="Commands"
      >
        <Listbox.Item
          v-for="command in matches"
          :key="command"
          class="demo-rows-item"
          :value="command"
          @click="lastRun = command"
        >
          {{ command }}
        </Listbox.Item>
      </Listbox.Root>
    </div>
    <p class="demo-note" role="status">
      {{ matches.length ? lastRun && `Ran “${lastRun}”` : 'No such command' }}
    </p>
  </div>
</template>

<style scoped>
.commands {
  display: grid;
  gap: 8px;
  width: min(100%, 300px);
}
.demo-input {
  font-size: 16px;
}
.demo-rows {
  height: 204px;
}
[data-highlighted] {
  background: var(--demo-accent);
  color: var(--demo-on-accent);
}
</style>
