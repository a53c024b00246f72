<script setup lang="ts">
import { Combobox, Field } from 'plinth-vue'
import { regions } from '../countries'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'
</script>

<template>
  <Field.Root class="picker-field">
    <Field.Label class="form-label">Destination</Field.Label>
    <Combobox.Root :items="regions">
      <Combobox.InputGroup class="picker">
        <Combobox.Input placeholder="Search" />
        <Combobox.Clear class="picker-icon" aria-label="Clear">
          ×
        </Combobox.Clear>
        <Combobox.Trigger class="picker-icon chevron" aria-label="Show all" />
      </Combobox.InputGroup>
      <Combobox.Positioner :side-offset="6">
        <Combobox.Popup class="popup options fade">
          <Combobox.Empty class="message">No such country.</Combobox.Empty>
          <Combobox.List v-slot="{ items }" class="option-list scrolls">
            <Combobox.Group v-for="region in items" :key="region.name">
              <Combobox.GroupLabel class="label">
                {{ region.name }}
              </Combobox.GroupLabel>
              <Combobox.Item
                v-for="item in region.items"
                :key="item"
                class="item option"
                :value="item"
              >
                <Combobox.ItemIndicator class="tick">✓</Combobox.ItemIndicator>
                {{ item }}
              </Combobox.Item>
            </Combobox.Group>
          </Combobox.List>
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Root>
  </Field.Root>
</template>
