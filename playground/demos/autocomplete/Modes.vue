<script setup lang="ts">
import * as Autocomplete from 'plinth-vue/autocomplete'
import * as Field from 'plinth-vue/field'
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
  <div class="demo-stage">
    <label class="demo-field">
      Mode
      <select v-model="mode">
        <option v-for="each in modes" :key="each">{{ each }}</option>
      </select>
    </label>
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Where to?</Field.Label>
      <Autocomplete.Root v-model="text" :items="countries" :mode>
        <Autocomplete.InputGroup class="demo-picker">
          <Autocomplete.Input placeholder="Anywhere" />
          <Autocomplete.Clear class="demo-picker-icon" aria-label="Clear">
            ×
          </Autocomplete.Clear>
          <Autocomplete.Trigger
            class="demo-picker-icon demo-chevron"
            aria-label="Show all"
          />
        </Autocomplete.InputGroup>
        <Autocomplete.Positioner :side-offset="6">
          <Autocomplete.Popup class="demo-popup demo-options demo-fade">
            <Autocomplete.Empty class="demo-message">
              No suggestions. Any text will do.
            </Autocomplete.Empty>
            <Autocomplete.List
              v-slot="{ items }"
              class="demo-option-list demo-scrolls"
            >
              <Autocomplete.Item
                v-for="item in items"
                :key="item"
                class="demo-item"
                :value="item"
              >
                {{ item }}
              </Autocomplete.Item>
            </Autocomplete.List>
          </Autocomplete.Popup>
        </Autocomplete.Positioner>
      </Autocomplete.Root>
    </Field.Root>
    <p class="demo-note">The value is “{{ text }}”</p>
  </div>
</template>
