<script setup lang="ts">
import { Select } from 'plinth-vue'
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
// A copy, as a server would send: the comparison matches it to its item.
const chosen = ref<Language[]>([{ code: 'fr', name: 'French' }])
</script>

<template>
  <div class="picker-field">
    <Select.Root
      v-model="chosen"
      multiple
      :is-item-equal-to-value="(a, b) => a.code === b.code"
      :item-to-string-label="({ name }) => name"
    >
      <Select.Label class="form-label">Subtitles</Select.Label>
      <Select.Trigger class="picker">
        <Select.Value class="picker-value" placeholder="None" />
        <Select.Icon class="picker-icon chevron" />
      </Select.Trigger>
      <Select.Positioner :align-item-with-trigger="false" :side-offset="6">
        <Select.Popup class="popup options option-list fade">
          <Select.Item
            v-for="language in languages"
            :key="language.code"
            class="item option"
            :value="language"
          >
            <Select.ItemIndicator class="tick">✓</Select.ItemIndicator>
            <Select.ItemText>{{ language.name }}</Select.ItemText>
          </Select.Item>
        </Select.Popup>
      </Select.Positioner>
    </Select.Root>
  </div>
  <p class="note">{{ chosen.map(({ code }) => code).join(', ') }}</p>
</template>
