<script setup lang="ts">
import { Button, Form, Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import { ref } from 'vue'
import * as z from 'zod'
import '../theme.css'
import '../form.css'

/** Stands for a request to a server. */
const isOpen = (code: string) =>
  new Promise((resolve) => setTimeout(resolve, 600, code !== 'FULL'))

const Booking = z.object({
  table: z.object({
    code: z.string().trim().toUpperCase().refine(isOpen, 'That table is full.'),
  }),
  guests: z
    .array(z.object({ name: z.string().trim().min(1, 'Enter a name.') }))
    .min(2, 'A table is for two or more.')
    // Without any row, the form has no `guests`.
    .prefault([]),
})

const rows = ref([1, 2])
let lastRow = 2
const sent = ref('')

function removeRow(index: number, { target }: Event) {
  // The button is about to be removed, and focus would be lost with it.
  const { form } = target as HTMLButtonElement
  form?.querySelector<HTMLElement>('.add')?.focus()
  rows.value.splice(index, 1)
}
</script>

<template>
  <div class="demo-stage">
    <Form
      v-slot="{ formErrors, validating }"
      class="demo-form"
      :schema="Booking"
      @form-submit="(booking) => (sent = JSON.stringify(booking, null, 1))"
      @form-invalid="sent = ''"
      @input="sent = ''"
    >
      <Field.Root class="demo-form-field" name="table.code">
        <Field.Label class="demo-form-label">Table</Field.Label>
        <Input class="demo-input" default-value="a1" />
        <Field.Error class="demo-form-error" />
      </Field.Root>

      <Field.Root
        v-for="(row, index) in rows"
        :key="row"
        class="demo-form-field"
        :name="`guests[${index}].name`"
      >
        <Field.Label class="demo-form-label">Guest {{ index + 1 }}</Field.Label>
        <div class="row">
          <Input class="demo-input" />
          <Button
            class="demo-button"
            :aria-label="`Remove guest ${index + 1}`"
            @click="removeRow(index, $event)"
          >
            Remove
          </Button>
        </div>
        <Field.Error class="demo-form-error" />
      </Field.Root>

      <p class="demo-form-error" role="alert">{{ formErrors.join(' ') }}</p>
      <div class="demo-actions">
        <Button class="demo-button add" @click="rows.push(++lastRow)">
          Add a guest
        </Button>
        <button class="demo-button demo-primary">
          {{ validating ? 'Checking…' : 'Book' }}
        </button>
      </div>
    </Form>
    <p class="demo-note" role="status" dir="ltr">{{ sent }}</p>
  </div>
</template>

<style scoped>
.row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 8px;
}
</style>
