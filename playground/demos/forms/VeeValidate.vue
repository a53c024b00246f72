<script setup lang="ts">
import { Field, Input, NumberField, Switch } from 'plinth-vue'
import { useForm } from 'vee-validate'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const { defineField, errors, handleSubmit, resetForm } = useForm({
  initialValues: { name: '', guests: 2 as number | null, terrace: false },
  validationSchema: {
    name: (name: string) => !!name.trim() || 'Tell us who is coming.',
    guests: (guests: number | null) =>
      (guests !== null && guests <= 6) || 'A table seats one to six.',
  },
})
const [name, nameProps] = defineField('name')
const [guests, guestsProps] = defineField('guests')
const [terrace] = defineField('terrace')

const sent = ref('')
const submit = handleSubmit(
  (values) => (sent.value = JSON.stringify(values, null, 1)),
)
</script>

<template>
  <form class="form" novalidate @submit="submit">
    <Field.Root class="form-field" :invalid="!!errors.name">
      <Field.Label class="form-label">Name</Field.Label>
      <Input v-model="name" v-bind="nameProps" class="input" />
      <Field.Error class="form-error" :match="!!errors.name">
        {{ errors.name }}
      </Field.Error>
    </Field.Root>

    <Field.Root class="form-field" :invalid="!!errors.guests">
      <Field.Label class="form-label">Guests</Field.Label>
      <NumberField.Root v-model="guests" v-bind="guestsProps" :min="1">
        <NumberField.Group class="number">
          <NumberField.Decrement>−</NumberField.Decrement>
          <NumberField.Input />
          <NumberField.Increment>+</NumberField.Increment>
        </NumberField.Group>
      </NumberField.Root>
      <Field.Error class="form-error" :match="!!errors.guests">
        {{ errors.guests }}
      </Field.Error>
    </Field.Root>

    <label class="choice">
      <Switch.Root v-model="terrace" class="switch">
        <Switch.Thumb class="switch-thumb" />
      </Switch.Root>
      On the terrace
    </label>

    <div class="actions">
      <button class="button" type="button" @click="resetForm()">Reset</button>
      <button class="button primary">Book</button>
    </div>
  </form>
  <p class="note" role="status" dir="ltr">{{ sent }}</p>
</template>
