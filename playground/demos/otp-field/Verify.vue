<script setup lang="ts">
import { Field, Form, OTPField } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const status = ref('')
const check = (code: string) =>
  code !== '123456' && 'That is not the code that we sent.'
</script>

<template>
  <Form class="form" @form-submit="status = 'Verified'" @input="status = ''">
    <Field.Root class="form-field" name="code" :validate="check">
      <Field.Label class="form-label">Verification code</Field.Label>
      <!-- Digits run from left to right in any language. -->
      <OTPField.Root class="otp" :length="6" required auto-submit dir="ltr">
        <OTPField.Input v-for="slot in 3" :key="slot" />
        <OTPField.Separator class="otp-dash" />
        <OTPField.Input v-for="slot in 3" :key="slot" />
      </OTPField.Root>
      <Field.Description class="form-hint">
        We sent you 123-456.
      </Field.Description>
      <Field.Error class="form-error" match="customError" />
      <Field.Error class="form-error" match="patternMismatch">
        Enter all six digits.
      </Field.Error>
      <Field.Error class="form-error" match="valueMissing">
        Enter the code.
      </Field.Error>
    </Field.Root>
    <div class="actions"><button class="button primary">Verify</button></div>
  </Form>
  <p class="note" role="status">{{ status }}</p>
</template>
