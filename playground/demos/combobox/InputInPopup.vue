<script setup lang="ts">
import { Combobox } from 'plinth-vue'
import { ref } from 'vue'
import { countries } from '../countries'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const country = ref<string | null>(null)
</script>

<template>
  <div class="picker-field">
    <Combobox.Root v-model="country" :items="countries" auto-highlight>
      <Combobox.Label class="form-label">Country</Combobox.Label>
      <Combobox.Trigger class="picker">
        <Combobox.Value placeholder="Choose a country" />
        <Combobox.Icon class="picker-icon chevron" />
      </Combobox.Trigger>
      <Combobox.Positioner :side-offset="6">
        <Combobox.Popup class="popup options fade">
          <Combobox.Input class="search" placeholder="Search" />
          <Combobox.Empty class="message">No such country.</Combobox.Empty>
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
  </div>
</template>
