<script setup lang="ts">
import { Combobox, Field } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const languages = [
  'C',
  'Elixir',
  'Go',
  'Haskell',
  'Java',
  'Kotlin',
  'Python',
  'Ruby',
  'Rust',
  'Swift',
  'TypeScript',
]
const chosen = ref(['Go', 'Rust'])
</script>

<template>
  <Field.Root class="picker-field">
    <Field.Label class="form-label">Languages</Field.Label>
    <Combobox.Root v-model="chosen" :items="languages" multiple auto-highlight>
      <Combobox.InputGroup class="picker">
        <Combobox.Chips class="chips" aria-label="Chosen">
          <Combobox.Chip v-for="item in chosen" :key="item" class="chip">
            {{ item }}
            <Combobox.ChipRemove
              class="picker-icon"
              :aria-label="`Remove ${item}`"
            >
              ×
            </Combobox.ChipRemove>
          </Combobox.Chip>
          <Combobox.Input placeholder="Add" />
        </Combobox.Chips>
        <Combobox.Trigger class="picker-icon chevron" aria-label="Show all" />
      </Combobox.InputGroup>
      <Combobox.Positioner :side-offset="6">
        <Combobox.Popup class="popup options fade">
          <Combobox.Empty class="message">No such language.</Combobox.Empty>
          <Combobox.List v-slot="{ items }" class="option-list scrolls">
            <Combobox.Item
              v-for="item in items"
              :key="item"
              class="item option"
              :value="item"
            >
              <Combobox.ItemIndicator class="tick">✓</Combobox.ItemIndicator>
              {{ item }}
            </Combobox.Item>
          </Combobox.List>
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Root>
  </Field.Root>
</template>
