<script setup lang="ts">
import { Field } from 'plinth-vue'
import '../theme.css'
import '../form.css'
</script>

<template>
  <div class="form">
    <Field.Root class="form-field" name="postcode" validation-mode="onBlur">
      <Field.Label class="form-label">Postcode</Field.Label>
      <Field.Control
        class="input"
        required
        pattern="\d{5}"
        inputmode="numeric"
      />
      <Field.Description class="form-hint">
        We use it to work out the delivery.
      </Field.Description>
      <Field.Error class="form-error" match="valueMissing">
        Enter your postcode.
      </Field.Error>
      <Field.Error class="form-error" match="patternMismatch">
        It has five digits.
      </Field.Error>
    </Field.Root>
  </div>
</template>
