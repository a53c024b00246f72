<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as NumberField from 'plinth-vue/number-field'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const locales = [
  { locale: 'en-US', name: 'English', currency: 'USD' },
  { locale: 'de-DE', name: 'German', currency: 'EUR' },
  { locale: 'fr-CH', name: 'Swiss French', currency: 'CHF' },
  { locale: 'bn-BD', name: 'Bengali', currency: 'BDT' },
  { locale: 'ar-EG', name: 'Arabic', currency: 'EGP' },
]
const chosen = ref(locales[1]!)
const price = ref<number | null>(1234.5)
const discount = ref<number | null>(0.125)
</script>

<template>
  <div class="demo-stage">
    <label class="demo-field">
      Locale
      <select v-model="chosen">
        <option v-for="each in locales" :key="each.locale" :value="each">
          {{ each.name }}
        </option>
      </select>
    </label>

    <div class="demo-form">
      <Field.Root class="demo-form-field" validation-mode="onBlur">
        <Field.Label class="demo-form-label">Price</Field.Label>
        <NumberField.Root
          v-model="price"
          :locale="chosen.locale"
          :format="{ style: 'currency', currency: chosen.currency }"
        >
          <NumberField.Input class="demo-input" />
        </NumberField.Root>
        <Field.Error class="demo-form-error">That is not a price.</Field.Error>
      </Field.Root>

      <Field.Root class="demo-form-field" validation-mode="onBlur">
        <Field.Label class="demo-form-label">Discount</Field.Label>
        <NumberField.Root
          v-model="discount"
          :locale="chosen.locale"
          :format="{ style: 'percent', maximumFractionDigits: 1 }"
          :min="0"
          :max="1"
          :step="0.001"
          :small-step="0.001"
          :large-step="0.05"
        >
          <NumberField.Input class="demo-input" />
        </NumberField.Root>
        <Field.Error class="demo-form-error">
          That is not a percentage.
        </Field.Error>
      </Field.Root>
    </div>
    <p class="demo-note">
      The values are {{ String(price) }} and {{ String(discount) }}
    </p>
  </div>
</template>
