<script setup lang="ts">
import {
  Button,
  Checkbox,
  Field,
  Fieldset,
  Form,
  Input,
  type FormErrors,
} from 'plinth-vue'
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
  errors.value = await signUp(account)
  busy.value = false
  const failed = Object.values(errors.value).some(Boolean)
  status.value = failed ? '' : `Welcome, ${account.username}.`
}
</script>

<template>
  <Form
    class="form"
    :errors
    validation-mode="onBlur"
    @form-submit="submit"
    @reset="status = ''"
  >
    <Fieldset.Root class="form-set">
      <Fieldset.Legend class="form-legend">Your account</Fieldset.Legend>

      <Field.Root
        class="form-field"
        name="username"
        :validate="checkUsername"
        validation-mode="onChange"
        :validation-debounce-time="300"
      >
        <Field.Label class="form-label">Username</Field.Label>
        <Input class="input" required pattern="[a-z0-9]+" autocomplete="off" />
        <Field.Description class="form-hint">
          Small letters and digits.
        </Field.Description>
        <Field.Error class="form-error" />
      </Field.Root>

      <Field.Root class="form-field" name="email">
        <Field.Label class="form-label">Email</Field.Label>
        <Input class="input" type="email" required autocomplete="off" />
        <Field.Error class="form-error" />
      </Field.Root>

      <Field.Root class="form-field" name="password">
        <Field.Label class="form-label">Password</Field.Label>
        <Input
          class="input"
          type="password"
          required
          minlength="8"
          autocomplete="new-password"
        />
        <Field.Error class="form-error" match="valueMissing">
          Choose a password.
        </Field.Error>
        <Field.Error class="form-error" match="tooShort">
          Use eight characters or more.
        </Field.Error>
      </Field.Root>
    </Fieldset.Root>

    <Field.Root class="form-field" name="terms">
      <Field.Label class="choice">
        <Checkbox.Root class="checkbox" required>
          <Checkbox.Indicator class="checkbox-mark" />
        </Checkbox.Root>
        I accept the terms
      </Field.Label>
      <Field.Error class="form-error">Accept them to go on.</Field.Error>
    </Field.Root>

    <div class="actions">
      <Button class="button" type="reset">Reset</Button>
      <Button
        class="button primary"
        type="submit"
        :disabled="busy"
        focusable-when-disabled
      >
        {{ busy ? 'Signing up…' : 'Sign up' }}
      </Button>
    </div>
  </Form>
  <p class="note" role="status">{{ status }}</p>
</template>
