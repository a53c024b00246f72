<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import '../theme.css'
import '../form.css'
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <Field.Root
        class="demo-form-field"
        name="postcode"
        validation-mode="onBlur"
      >
        <Field.Label class="demo-form-label">Postcode</Field.Label>
        <Field.Control
          class="demo-input"
          required
          pattern="\d{5}"
          inputmode="numeric"
        />
        <Field.Description class="demo-form-hint">
          We use it to work out the delivery.
        </Field.Description>
        <Field.Error class="demo-form-error" match="valueMissing">
          Enter your postcode.
        </Field.Error>
        <Field.Error class="demo-form-error" match="patternMismatch">
          It has five digits.
        </Field.Error>
      </Field.Root>
    </div>
  </div>
</template>
