<script setup lang="ts">
import * as Combobox from 'plinth-vue/combobox'
import * as Field from 'plinth-vue/field'
import { ref } from 'vue'
import { useTypedChips } from './useTypedChips'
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
const { text, open, highlighted, onEnter } = useTypedChips(chosen)
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Languages</Field.Label>
      <Combobox.Root
        v-model="chosen"
        v-model:input-value="text"
        v-model:open="open"
        :items="languages"
        multiple
        auto-highlight
        @item-highlighted="highlighted = $event"
      >
        <Combobox.InputGroup class="demo-picker">
          <Combobox.Chips class="demo-chips" aria-label="Chosen">
            <Combobox.Chip v-for="item in chosen" :key="item" class="demo-chip">
              {{ item }}
              <Combobox.ChipRemove
                class="demo-picker-icon"
                :aria-label="`Remove ${item}`"
              >
                ×
              </Combobox.ChipRemove>
            </Combobox.Chip>
            <Combobox.Input placeholder="Add" @keydown.enter="onEnter" />
          </Combobox.Chips>
          <Combobox.Trigger
            class="demo-picker-icon demo-chevron"
            aria-label="Show all"
          />
        </Combobox.InputGroup>
        <Combobox.Positioner :side-offset="6">
          <Combobox.Popup class="demo-popup demo-options demo-fade">
            <Combobox.Empty class="demo-message">
              No such language.
            </Combobox.Empty>
            <Combobox.List
              v-slot="{ items }"
              class="demo-option-list demo-scrolls"
            >
              <Combobox.Item
                v-for="item in items"
                :key="item"
                class="demo-item demo-option"
                :value="item"
              >
                <Combobox.ItemIndicator class="demo-tick">
                  ✓
                </Combobox.ItemIndicator>
                {{ item }}
              </Combobox.Item>
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Root>
    </Field.Root>
  </div>
</template>
