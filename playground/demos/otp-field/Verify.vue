<script setup lang="ts">
import { Form } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as OTPField from 'plinth-vue/otp-field'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const status = ref('')
const check = (code: string) =>
  code !== '123456' && 'That is not the code that we sent.'
</script>

<template>
  <div class="demo-stage">
    <Form
      class="demo-form"
      @form-submit="status = 'Verified'"
      @input="status = ''"
    >
      <Field.Root class="demo-form-field" name="code" :validate="check">
        <Field.Label class="demo-form-label">Verification code</Field.Label>
        <!-- Digits run from left to right in any language. -->
        <OTPField.Root
          class="demo-otp"
          :length="6"
          required
          auto-submit
          dir="ltr"
        >
          <OTPField.Input v-for="slot in 3" :key="slot" />
          <OTPField.Separator class="demo-otp-dash" />
          <OTPField.Input v-for="slot in 3" :key="slot" />
        </OTPField.Root>
        <Field.Description class="demo-form-hint">
          We sent you 123-456.
        </Field.Description>
        <Field.Error class="demo-form-error" match="customError" />
        <Field.Error class="demo-form-error" match="patternMismatch">
          Enter all six digits.
        </Field.Error>
        <Field.Error class="demo-form-error" match="valueMissing">
          Enter the code.
        </Field.Error>
      </Field.Root>
      <div class="demo-actions">
        <button class="demo-button demo-primary">Verify</button>
      </div>
    </Form>
    <p class="demo-note" role="status">{{ status }}</p>
  </div>
</template>
