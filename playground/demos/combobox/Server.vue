<script setup lang="ts">
import { Combobox, Field, type PickerChangeDetails } from 'plinth-vue'
import { ref, watch } from 'vue'
import { findCountries } from './server'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const PROMPT = 'Type to search.'
const country = ref<string | null>(null)
const query = ref('')
const results = ref<string[]>([])
const status = ref(PROMPT)

// Picking an item changes the text too, and that is no search.
function onText(text: string, { reason }: PickerChangeDetails) {
  if (reason === 'input-change' || !text) query.value = text.trim()
}

watch(query, async (text, _, onCleanup) => {
  let isStale = false
  onCleanup(() => (isStale = true))
  status.value = text ? 'Searching…' : PROMPT
  const found = text ? await findCountries(text).catch(() => null) : []
  if (isStale) return
  results.value = found ?? []
  if (text)
    status.value = found ? `${found.length} found.` : 'The search failed.'
})
</script>

<template>
  <Field.Root class="picker-field">
    <Field.Label class="form-label">Country</Field.Label>
    <Combobox.Root
      v-model="country"
      :items="results"
      :filter="null"
      auto-highlight
      @input-value-change="onText"
      @open-change-complete="(open) => open || (query = '')"
    >
      <Combobox.InputGroup class="picker">
        <Combobox.Input placeholder="Search" />
        <Combobox.Clear class="picker-icon" aria-label="Clear">
          ×
        </Combobox.Clear>
        <Combobox.Trigger class="picker-icon chevron" aria-label="Show all" />
      </Combobox.InputGroup>
      <Combobox.Positioner :side-offset="6">
        <Combobox.Popup class="popup options fade">
          <Combobox.Status class="message">{{ status }}</Combobox.Status>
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
  <p class="note">The value is {{ String(country) }}</p>
</template>
