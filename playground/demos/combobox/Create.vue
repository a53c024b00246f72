<script setup lang="ts">
import * as Combobox from 'plinth-vue/combobox'
import * as Field from 'plinth-vue/field'
import { computed, ref } from 'vue'
import { useTypedChips } from './useTypedChips'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const labels = ref(['bug', 'design', 'docs', 'feature', 'question'])
const chosen = ref(['bug'])
const { text, open, highlighted, onEnter } = useTypedChips(chosen)

// The typed text is listed first, so Enter picks “sign” and not “design”.
const options = computed(() => {
  const name = text.value.trim().toLowerCase()
  return name ? [...new Set([name, ...labels.value])] : labels.value
})

function keepNew(names: string[]) {
  labels.value = [...new Set([...labels.value, ...names])]
}
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Labels</Field.Label>
      <Combobox.Root
        v-model="chosen"
        v-model:input-value="text"
        v-model:open="open"
        :items="options"
        multiple
        auto-highlight
        @item-highlighted="highlighted = $event"
        @value-change="keepNew"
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
                {{ labels.includes(item) ? item : `Create “${item}”` }}
              </Combobox.Item>
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Root>
    </Field.Root>
  </div>
</template>
