<script setup lang="ts">
import {
  Field,
  Form,
  Input,
  NumberField,
  type FormErrors,
  type FormValues,
} from 'plinth-vue'
import { ref } from 'vue'
import * as z from 'zod'
import '../theme.css'
import '../form.css'

const Invoice = z.object({
  email: z.email('Enter an email address.'),
  reference: z
    .string()
    .startsWith('INV-', 'It starts with INV-.')
    .regex(/\d{4}$/, 'It ends in four digits.'),
  amount: z.number('Enter an amount.').positive('It must be above zero.'),
})

const errors = ref<FormErrors>()
const status = ref('')

function submit(values: FormValues) {
  const { data, error } = Invoice.safeParse(values)
  errors.value = error && z.flattenError(error).fieldErrors
  status.value = data ? `${data.reference} went to ${data.email}.` : ''
}
</script>

<template>
  <Form class="form" :errors @form-submit="submit">
    <Field.Root class="form-field" name="email">
      <Field.Label class="form-label">Send to</Field.Label>
      <Input class="input" inputmode="email" />
      <Field.Error class="form-error" />
    </Field.Root>

    <Field.Root class="form-field" name="reference">
      <Field.Label class="form-label">Reference</Field.Label>
      <Input class="input" placeholder="INV-0042" />
      <Field.Error class="form-error" />
    </Field.Root>

    <Field.Root class="form-field" name="amount">
      <Field.Label class="form-label">Amount</Field.Label>
      <NumberField.Root :format="{ style: 'currency', currency: 'EUR' }">
        <NumberField.Input class="input" />
      </NumberField.Root>
      <Field.Error class="form-error" />
    </Field.Root>

    <div class="actions">
      <button class="button primary">Send invoice</button>
    </div>
  </Form>
  <p class="note" role="status">{{ status }}</p>
</template>
