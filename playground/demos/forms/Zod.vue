<script setup lang="ts">
import { Form, Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as NumberField from 'plinth-vue/number-field'
import { ref } from 'vue'
import * as z from 'zod'
import '../theme.css'
import '../form.css'

const Invoice = z
  .object({
    email: z.email('Enter an email address.'),
    reference: z
      .string()
      .startsWith('INV-', 'It starts with INV-.')
      .regex(/\d{4}$/, 'It ends in four digits.'),
    amount: z.number('Enter an amount.').positive('It must be above zero.'),
    deposit: z.number('Enter a deposit, or 0.'),
  })
  .refine(({ amount, deposit }) => deposit <= amount, {
    path: ['deposit'],
    error: 'It is more than the amount.',
  })

const status = ref('')

function send({ reference, email }: z.output<typeof Invoice>) {
  status.value = `${reference} went to ${email}.`
}
</script>

<template>
  <div class="demo-stage">
    <Form
      class="demo-form"
      :schema="Invoice"
      @form-submit="send"
      @input="status = ''"
    >
      <Field.Root class="demo-form-field" name="email">
        <Field.Label class="demo-form-label">Send to</Field.Label>
        <Input class="demo-input" inputmode="email" />
        <Field.Error class="demo-form-error" />
      </Field.Root>

      <Field.Root class="demo-form-field" name="reference">
        <Field.Label class="demo-form-label">Reference</Field.Label>
        <Input class="demo-input" placeholder="INV-0042" />
        <Field.Error class="demo-form-error" />
      </Field.Root>

      <Field.Root class="demo-form-field" name="amount">
        <Field.Label class="demo-form-label">Amount</Field.Label>
        <NumberField.Root :format="{ style: 'currency', currency: 'EUR' }">
          <NumberField.Input class="demo-input" />
        </NumberField.Root>
        <Field.Validity v-slot="{ validity, error }">
          <Field.Error class="demo-form-error">
            {{ validity.patternMismatch ? 'Enter a number.' : error }}
          </Field.Error>
        </Field.Validity>
      </Field.Root>

      <Field.Root class="demo-form-field" name="deposit">
        <Field.Label class="demo-form-label">Deposit paid</Field.Label>
        <NumberField.Root
          :default-value="0"
          :format="{ style: 'currency', currency: 'EUR' }"
        >
          <NumberField.Input class="demo-input" />
        </NumberField.Root>
        <Field.Validity v-slot="{ validity, error }">
          <Field.Error class="demo-form-error">
            {{ validity.patternMismatch ? 'Enter a number.' : error }}
          </Field.Error>
        </Field.Validity>
      </Field.Root>

      <div class="demo-actions">
        <button class="demo-button demo-primary">Send invoice</button>
      </div>
    </Form>
    <p class="demo-note" role="status">{{ status }}</p>
  </div>
</template>
