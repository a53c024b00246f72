<script setup lang="ts">
import * as Combobox from 'plinth-vue/combobox'
import * as Field from 'plinth-vue/field'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const fruits = [
  'Açaí',
  'Apple',
  'Apricot',
  'Banana',
  'Blackberry',
  'Cherry',
  'Grape',
  'Lychee',
  'Mango',
  'Orange',
  'Peach',
  'Pineapple',
]
const fruit = ref<string | null>(null)
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Fruit</Field.Label>
      <Combobox.Root v-model="fruit" :items="fruits">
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
            <Combobox.Empty class="demo-message">No such fruit.</Combobox.Empty>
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
    <p class="demo-note">The value is {{ String(fruit) }}</p>
  </div>
</template>
