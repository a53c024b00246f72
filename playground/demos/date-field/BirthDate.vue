<script setup lang="ts">
import * as DateField from 'plinth-vue/date-field'
import * as Field from 'plinth-vue/field'
import { ref } from 'vue'
import { fromToday } from '../days'
import '../theme.css'
import '../form.css'

const locales = ['en-US', 'en-GB', 'de', 'ja', 'th']
const locale = ref('en-US')
const born = ref<string | null>(null)
</script>

<template>
  <div class="demo-stage">
    <label class="demo-field">
      Locale
      <select v-model="locale">
        <option v-for="each in locales" :key="each">{{ each }}</option>
      </select>
    </label>

    <div class="demo-form">
      <Field.Root class="demo-form-field" validation-mode="onBlur">
        <Field.Label class="demo-form-label">Date of birth</Field.Label>
        <DateField.Root
          v-model="born"
          :locale
          :format="{ dateStyle: 'long' }"
          min="1900"
          :max="fromToday(0)"
        >
          <DateField.Input class="demo-input" autocomplete="bday" />
        </DateField.Root>
        <Field.Error class="demo-form-error" />
      </Field.Root>
    </div>
    <p class="demo-note">The value is {{ String(born) }}</p>
  </div>
</template>
