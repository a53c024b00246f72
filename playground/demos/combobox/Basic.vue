<script setup lang="ts">
import { Combobox, Field } from 'plinth-vue'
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
  <Field.Root class="picker-field">
    <Field.Label class="form-label">Fruit</Field.Label>
    <Combobox.Root v-model="fruit" :items="fruits">
      <Combobox.InputGroup class="picker">
        <Combobox.Input placeholder="Search" />
        <Combobox.Clear class="picker-icon" aria-label="Clear">
          ×
        </Combobox.Clear>
        <Combobox.Trigger class="picker-icon chevron" aria-label="Show all" />
      </Combobox.InputGroup>
      <Combobox.Positioner :side-offset="6">
        <Combobox.Popup class="popup options fade">
          <Combobox.Empty class="message">No such fruit.</Combobox.Empty>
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
  <p class="note">The value is {{ String(fruit) }}</p>
</template>
