<script setup lang="ts">
import { Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as NumberField from 'plinth-vue/number-field'
import * as Switch from 'plinth-vue/switch'
import { useForm } from 'vee-validate'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

function checkGuests(guests: number | null) {
  if (guests === null || !Number.isInteger(guests))
    return 'Enter a whole number.'
  return (guests >= 1 && guests <= 6) || 'A table seats one to six.'
}

const { defineField, errors, handleSubmit, resetForm } = useForm({
  initialValues: { name: '', guests: 2 as number | null, terrace: false },
  validationSchema: {
    name: (name: string) => !!name.trim() || 'Tell us who is coming.',
    guests: checkGuests,
  },
})
const [name, nameProps] = defineField('name')
const [guests, guestsProps] = defineField('guests')
const [terrace] = defineField('terrace')

const sent = ref('')
const submit = handleSubmit(
  (values) => (sent.value = JSON.stringify(values, null, 1)),
)

function reset() {
  resetForm()
  sent.value = ''
}
</script>

<template>
  <div class="demo-stage">
    <form class="demo-form" novalidate @submit="submit" @input="sent = ''">
      <Field.Root class="demo-form-field" :invalid="!!errors.name">
        <Field.Label class="demo-form-label">Name</Field.Label>
        <Input v-model="name" v-bind="nameProps" class="demo-input" />
        <Field.Error class="demo-form-error" :match="!!errors.name">
          {{ errors.name }}
        </Field.Error>
      </Field.Root>

      <Field.Root class="demo-form-field" :invalid="!!errors.guests">
        <Field.Label class="demo-form-label">Guests</Field.Label>
        <NumberField.Root
          v-model="guests"
          v-bind="guestsProps"
          :min="1"
          :small-step="1"
        >
          <NumberField.Group class="demo-number">
            <NumberField.Decrement>−</NumberField.Decrement>
            <NumberField.Input />
            <NumberField.Increment>+</NumberField.Increment>
          </NumberField.Group>
        </NumberField.Root>
        <Field.Error class="demo-form-error" :match="!!errors.guests">
          {{ errors.guests }}
        </Field.Error>
      </Field.Root>

      <label class="demo-choice">
        <Switch.Root v-model="terrace" class="demo-switch">
          <Switch.Thumb class="demo-switch-thumb" />
        </Switch.Root>
        On the terrace
      </label>

      <div class="demo-actions">
        <button class="demo-button" type="button" @click="reset">Reset</button>
        <button class="demo-button demo-primary">Book</button>
      </div>
    </form>
    <p class="demo-note" role="status" dir="ltr">{{ sent }}</p>
  </div>
</template>
