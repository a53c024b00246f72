<script setup lang="ts">
import * as Combobox from 'plinth-vue/combobox'
import { ref } from 'vue'
import { countries } from '../countries'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const country = ref<string | null>(null)
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
      <Combobox.Root v-model="country" :items="countries" auto-highlight>
        <Combobox.Label class="demo-form-label">Country</Combobox.Label>
        <Combobox.Trigger class="demo-picker">
          <Combobox.Value placeholder="Choose a country" />
          <Combobox.Icon class="demo-picker-icon demo-chevron" />
        </Combobox.Trigger>
        <Combobox.Positioner :side-offset="6">
          <Combobox.Popup class="demo-popup demo-options demo-fade">
            <Combobox.Input class="demo-search" placeholder="Search" />
            <Combobox.Empty class="demo-message">
              No such country.
            </Combobox.Empty>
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
    </div>
  </div>
</template>
