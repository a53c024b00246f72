<script setup lang="ts">
import type { PickerChangeDetails } from 'plinth-vue'
import * as Combobox from 'plinth-vue/combobox'
import * as Field from 'plinth-vue/field'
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
const loading = ref(false)
const status = ref(PROMPT)

// Picking an item also changes the text, but must not start a search.
function onText(text: string, { reason }: PickerChangeDetails) {
  if (reason === 'input-change' || !text) query.value = text.trim()
}

watch(query, async (text, _, onCleanup) => {
  let isStale = false
  onCleanup(() => (isStale = true))
  loading.value = !!text
  status.value = text ? 'Searching…' : PROMPT
  if (!text) return void (results.value = [])
  const found = await findCountries(text).catch(() => null)
  if (isStale) return
  loading.value = false
  results.value = found ?? []
  status.value = found ? `${found.length} found.` : 'The search failed.'
})
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Country</Field.Label>
      <Combobox.Root
        v-model="country"
        :items="results"
        :filter="null"
        :loading
        auto-highlight
        @input-value-change="onText"
        @open-change-complete="(open) => open || (query = '')"
      >
        <Combobox.InputGroup class="demo-picker">
          <Combobox.Input placeholder="Search" />
          <Combobox.Clear class="demo-picker-icon" aria-label="Clear">
            ×
          </Combobox.Clear>
          <Combobox.Trigger
            class="demo-picker-icon demo-chevron"
            aria-label="Show all"
          />
        </Combobox.InputGroup>
        <Combobox.Positioner :side-offset="6">
          <Combobox.Popup class="demo-popup demo-options demo-fade">
            <Combobox.Status class="demo-message">{{ status }}</Combobox.Status>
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
    <p class="demo-note">The value is {{ String(country) }}</p>
  </div>
</template>
