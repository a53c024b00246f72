<script setup lang="ts">
import { Button, Form, Input, type FormErrors } from 'plinth-vue'
import * as Checkbox from 'plinth-vue/checkbox'
import * as Field from 'plinth-vue/field'
import * as Fieldset from 'plinth-vue/fieldset'
import { ref } from 'vue'
import { checkUsername, signUp, type Account } from './server'
import '../theme.css'
import '../form.css'

const errors = ref<FormErrors>()
const busy = ref(false)
const status = ref('')

async function submit(account: Account) {
  if (busy.value) return
  busy.value = true
  status.value = ''
  errors.value = await signUp(account)
  busy.value = false
  const failed = Object.values(errors.value).some(Boolean)
  status.value = failed ? '' : `Welcome, ${account.username}.`
}
</script>

<template>
  <div class="demo-stage">
    <Form
      class="demo-form"
      :errors
      validation-mode="onBlur"
      @form-submit="submit"
      @input="status = ''"
      @reset="status = ''"
    >
      <Fieldset.Root class="demo-form-set">
        <Fieldset.Legend class="demo-form-legend">Your account</Fieldset.Legend>

        <Field.Root
          class="demo-form-field"
          name="username"
          :validate="checkUsername"
          validation-mode="onChange"
          :validation-debounce-time="300"
        >
          <Field.Label class="demo-form-label">Username</Field.Label>
          <Input
            class="demo-input"
            required
            pattern="[a-z0-9]+"
            autocomplete="off"
          />
          <Field.Description class="demo-form-hint">
            Small letters and digits.
          </Field.Description>
          <Field.Error class="demo-form-error" />
        </Field.Root>

        <Field.Root class="demo-form-field" name="email">
          <Field.Label class="demo-form-label">Email</Field.Label>
          <Input class="demo-input" type="email" required autocomplete="off" />
          <Field.Error class="demo-form-error" />
        </Field.Root>

        <Field.Root class="demo-form-field" name="password">
          <Field.Label class="demo-form-label">Password</Field.Label>
          <Input
            class="demo-input"
            type="password"
            required
            minlength="8"
            autocomplete="new-password"
          />
          <Field.Error class="demo-form-error" match="valueMissing">
            Choose a password.
          </Field.Error>
          <Field.Error class="demo-form-error" match="tooShort">
            Use eight characters or more.
          </Field.Error>
        </Field.Root>
      </Fieldset.Root>

      <Field.Root class="demo-form-field" name="terms">
        <Field.Label class="demo-choice">
          <Checkbox.Root class="demo-checkbox" required>
            <Checkbox.Indicator class="demo-checkbox-mark" />
          </Checkbox.Root>
          I accept the terms
        </Field.Label>
        <Field.Error class="demo-form-error">Accept them to go on.</Field.Error>
      </Field.Root>

      <div class="demo-actions">
        <Button class="demo-button" type="reset">Reset</Button>
        <Button
          class="demo-button demo-primary"
          type="submit"
          :disabled="busy"
          focusable-when-disabled
        >
          {{ busy ? 'Signing up…' : 'Sign up' }}
        </Button>
      </div>
    </Form>
    <p class="demo-note" role="status">{{ status }}</p>
  </div>
</template>
