<script setup lang="ts">
import * as Select from 'plinth-vue/select'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

interface Language {
  code: string
  name: string
}

const languages: Language[] = [
  { code: 'ar', name: 'Arabic' },
  { code: 'en', name: 'English' },
  { code: 'fr', name: 'French' },
  { code: 'hi', name: 'Hindi' },
  { code: 'ja', name: 'Japanese' },
  { code: 'sw', name: 'Swahili' },
]
// This is a copy of an item, as a server would send it. `is-item-equal-to-value` matches the copy to the item.
const chosen = ref<Language[]>([{ code: 'fr', name: 'French' }])
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
      <Select.Root
        v-model="chosen"
        multiple
        :is-item-equal-to-value="(a, b) => a.code === b.code"
        :item-to-string-label="({ name }) => name"
      >
        <Select.Label class="demo-form-label">Subtitles</Select.Label>
        <Select.Trigger class="demo-picker">
          <Select.Value class="demo-picker-value" placeholder="None" />
          <Select.Icon class="demo-picker-icon demo-chevron" />
        </Select.Trigger>
        <Select.Positioner :align-item-with-trigger="false" :side-offset="6">
          <Select.Popup
            class="demo-popup demo-options demo-option-list demo-fade"
          >
            <Select.Item
              v-for="language in languages"
              :key="language.code"
              class="demo-item demo-option"
              :value="language"
            >
              <Select.ItemIndicator class="demo-tick">✓</Select.ItemIndicator>
              <Select.ItemText>{{ language.name }}</Select.ItemText>
            </Select.Item>
          </Select.Popup>
        </Select.Positioner>
      </Select.Root>
    </div>
    <p class="demo-note">{{ chosen.map(({ code }) => code).join(', ') }}</p>
  </div>
</template>
