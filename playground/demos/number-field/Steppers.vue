<script setup lang="ts">
import { Field, NumberField } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const count = ref<number | null>(12)
</script>

<template>
  <Field.Root class="form-field" style="width: 170px">
    <Field.Label class="form-label">Columns</Field.Label>
    <NumberField.Root
      v-model="count"
      :min="0"
      :max="100"
      :small-step="1"
      allow-wheel-scrub
    >
      <NumberField.Group class="number">
        <NumberField.Decrement>−</NumberField.Decrement>
        <NumberField.Input />
        <NumberField.Increment>+</NumberField.Increment>
      </NumberField.Group>
    </NumberField.Root>
    <Field.Description class="form-hint">From 0 to 100.</Field.Description>
  </Field.Root>
  <p class="note">The value is {{ String(count) }}</p>
</template>
