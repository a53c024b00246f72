<script setup lang="ts">
import { Autocomplete, Field } from 'plinth-vue'
import { ref } from 'vue'
import { countries } from '../countries'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const modes = ['list', 'both', 'inline', 'none'] as const
const mode = ref<(typeof modes)[number]>('list')
const text = ref('')
</script>

<template>
  <label class="field">
    Mode
    <select v-model="mode">
      <option v-for="each in modes" :key="each">{{ each }}</option>
    </select>
  </label>
  <Field.Root class="picker-field">
    <Field.Label class="form-label">Where to?</Field.Label>
    <Autocomplete.Root v-model="text" :items="countries" :mode>
      <Autocomplete.InputGroup class="picker">
        <Autocomplete.Input placeholder="Anywhere" />
        <Autocomplete.Clear class="picker-icon" aria-label="Clear">
          ×
        </Autocomplete.Clear>
        <Autocomplete.Trigger
          class="picker-icon chevron"
          aria-label="Show all"
        />
      </Autocomplete.InputGroup>
      <Autocomplete.Positioner :side-offset="6">
        <Autocomplete.Popup class="popup options fade">
          <Autocomplete.Empty class="message">
            No suggestions. Any text will do.
          </Autocomplete.Empty>
          <Autocomplete.List v-slot="{ items }" class="option-list scrolls">
            <Autocomplete.Item
              v-for="item in items"
              :key="item"
              class="item"
              :value="item"
            >
              {{ item }}
            </Autocomplete.Item>
          </Autocomplete.List>
        </Autocomplete.Popup>
      </Autocomplete.Positioner>
    </Autocomplete.Root>
  </Field.Root>
  <p class="note">The value is “{{ text }}”</p>
</template>
