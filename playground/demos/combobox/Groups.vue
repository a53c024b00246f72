<script setup lang="ts">
import * as Combobox from 'plinth-vue/combobox'
import * as Field from 'plinth-vue/field'
import { regions } from '../countries'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Destination</Field.Label>
      <Combobox.Root :items="regions">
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
            <Combobox.Empty class="demo-message">
              No such country.
            </Combobox.Empty>
            <Combobox.List
              v-slot="{ items }"
              class="demo-option-list demo-scrolls"
            >
              <Combobox.Group v-for="region in items" :key="region.name">
                <Combobox.GroupLabel class="demo-label">
                  {{ region.name }}
                </Combobox.GroupLabel>
                <Combobox.Item
                  v-for="item in region.items"
                  :key="item"
                  class="demo-item demo-option"
                  :value="item"
                >
                  <Combobox.ItemIndicator class="demo-tick">
                    ✓
                  </Combobox.ItemIndicator>
                  {{ item }}
                </Combobox.Item>
              </Combobox.Group>
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Root>
    </Field.Root>
  </div>
</template>
