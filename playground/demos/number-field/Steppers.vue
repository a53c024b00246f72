<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as NumberField from 'plinth-vue/number-field'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const count = ref<number | null>(12)
</script>

<template>
  <div class="demo-stage">
    <Field.Root
      class="demo-form-field"
      style="width: 170px"
      validation-mode="onBlur"
    >
      <Field.Label class="demo-form-label">Columns</Field.Label>
      <NumberField.Root
        v-model="count"
        :min="0"
        :max="100"
        :small-step="1"
        allow-wheel-scrub
      >
        <NumberField.Group class="demo-number">
          <NumberField.Decrement>−</NumberField.Decrement>
          <NumberField.Input />
          <NumberField.Increment>+</NumberField.Increment>
        </NumberField.Group>
      </NumberField.Root>
      <Field.Description class="demo-form-hint">
        From 0 to 100.
      </Field.Description>
      <Field.Error class="demo-form-error">Enter a whole number.</Field.Error>
    </Field.Root>
    <p class="demo-note">The value is {{ String(count) }}</p>
  </div>
</template>
