<script setup lang="ts">
import { ConfigProvider, Form, Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import ar from 'plinth-vue/locales/ar'
import * as NumberField from 'plinth-vue/number-field'
import * as Slider from 'plinth-vue/slider'
import '../theme.css'
import '../form.css'
</script>

<template>
  <div class="demo-stage" lang="ar" dir="rtl">
    <ConfigProvider locale="ar-EG" :messages="ar">
      <Form class="demo-form" @submit.prevent>
        <Field.Root class="demo-form-field" name="name">
          <Field.Label class="demo-form-label">الاسم</Field.Label>
          <Input class="demo-input" required minlength="2" />
          <Field.Error class="demo-form-error" />
        </Field.Root>

        <Field.Root class="demo-form-field" name="quantity">
          <Field.Label class="demo-form-label">الكمية</Field.Label>
          <NumberField.Root :default-value="1250" :min="0">
            <NumberField.Group class="demo-number">
              <NumberField.Decrement>−</NumberField.Decrement>
              <NumberField.Input />
              <NumberField.Increment>+</NumberField.Increment>
            </NumberField.Group>
          </NumberField.Root>
          <Field.Error class="demo-form-error" />
        </Field.Root>

        <Slider.Root class="demo-slider" :default-value="[10, 45]">
          <Slider.Label class="demo-form-label">السعر</Slider.Label>
          <Slider.Value />
          <Slider.Control class="demo-slider-control">
            <Slider.Track class="demo-slider-track">
              <Slider.Indicator class="demo-slider-fill" />
              <Slider.Thumb class="demo-slider-thumb" aria-label="من" />
              <Slider.Thumb class="demo-slider-thumb" aria-label="إلى" />
            </Slider.Track>
          </Slider.Control>
        </Slider.Root>

        <div class="demo-actions">
          <button class="demo-button demo-primary">إرسال</button>
        </div>
      </Form>
    </ConfigProvider>
  </div>
</template>
