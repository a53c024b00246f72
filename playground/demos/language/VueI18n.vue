<script setup lang="ts">
import { ConfigProvider, Form, Input, type Messages } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import de from 'plinth-vue/locales/de'
import en from 'plinth-vue/locales/en'
import pl from 'plinth-vue/locales/pl'
import * as NumberField from 'plinth-vue/number-field'
import { createI18n } from 'vue-i18n'
import '../theme.css'
import '../form.css'

const plinthMessages: Record<string, Messages> = { en, de, pl }

// An app installs this as a plugin, and calls `useI18n()` here.
const { locale, t } = createI18n({
  legacy: false,
  locale: 'de',
  messages: {
    en: { name: 'Name', weight: 'Weight', order: 'Order' },
    de: { name: 'Name', weight: 'Gewicht', order: 'Bestellen' },
    pl: { name: 'Nazwisko', weight: 'Waga', order: 'Zamów' },
  },
}).global
</script>

<template>
  <div class="demo-stage">
    <label class="demo-field">
      Language
      <select v-model="locale">
        <option value="en">English</option>
        <option value="de" lang="de">Deutsch</option>
        <option value="pl" lang="pl">Polski</option>
      </select>
    </label>

    <ConfigProvider :locale :messages="plinthMessages[locale]">
      <Form class="demo-form" :lang="locale" @submit.prevent>
        <Field.Root class="demo-form-field" name="name">
          <Field.Label class="demo-form-label">{{ t('name') }}</Field.Label>
          <Input class="demo-input" required minlength="3" />
          <Field.Error class="demo-form-error" />
        </Field.Root>

        <Field.Root class="demo-form-field" name="weight">
          <Field.Label class="demo-form-label">{{ t('weight') }}</Field.Label>
          <NumberField.Root
            :default-value="12345.5"
            :format="{ style: 'unit', unit: 'kilogram' }"
          >
            <NumberField.Group class="demo-number">
              <NumberField.Decrement>−</NumberField.Decrement>
              <NumberField.Input />
              <NumberField.Increment>+</NumberField.Increment>
            </NumberField.Group>
          </NumberField.Root>
          <Field.Error class="demo-form-error" />
        </Field.Root>

        <div class="demo-actions">
          <button class="demo-button demo-primary">{{ t('order') }}</button>
        </div>
      </Form>
    </ConfigProvider>
  </div>
</template>
