<script setup lang="ts">
import { Combobox, Field } from 'plinth-vue'
import { computed, ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const labels = ref(['bug', 'design', 'docs', 'feature', 'question'])
const chosen = ref(['bug'])
const text = ref('')

// What is typed is one more item, unless there is such a label.
const options = computed(() => {
  const name = text.value.trim().toLowerCase()
  return !name || labels.value.includes(name)
    ? labels.value
    : [...labels.value, name]
})

function keepNew(names: string[]) {
  labels.value = [...new Set([...labels.value, ...names])]
}
</script>

<template>
  <Field.Root class="picker-field">
    <Field.Label class="form-label">Labels</Field.Label>
    <Combobox.Root
      v-model="chosen"
      v-model:input-value="text"
      :items="options"
      multiple
      auto-highlight
      @value-change="keepNew"
    >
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
          <Combobox.List v-slot="{ items }" class="option-list scrolls">
            <Combobox.Item
              v-for="item in items"
              :key="item"
              class="item option"
              :value="item"
            >
              <Combobox.ItemIndicator class="tick">✓</Combobox.ItemIndicator>
              {{ labels.includes(item) ? item : `Create “${item}”` }}
            </Combobox.Item>
          </Combobox.List>
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Root>
  </Field.Root>
</template>
