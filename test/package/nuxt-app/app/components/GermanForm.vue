<script setup>
import { Form, Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as NumberField from 'plinth-vue/number-field'
import * as Slider from 'plinth-vue/slider'
import { ref } from 'vue'
import * as z from 'zod'

z.config(z.locales.de())

const Order = z.object({
  address: z.object({
    city: z.string().refine(async (city) => city !== 'Bielefeld', 'Dorthin liefern wir nicht.'),
    postcode: z.string().length(5).transform(Number),
  }),
  weight: z.number(),
  share: z.number(),
})
const sent = ref('')
</script>

<template>
  <Form aria-label="Bestellung" lang="de" :schema="Order" @form-submit="sent = JSON.stringify($event)">
    <Field.Root name="address.city">
      <Field.Label>Ort</Field.Label><Input required minlength="3" /><Field.Error as="b" />
    </Field.Root>
    <Field.Root name="address.postcode">
      <Field.Label>Postleitzahl</Field.Label><Input /><Field.Error as="b" />
    </Field.Root>
    <Field.Root name="weight">
      <Field.Label>Gewicht</Field.Label>
      <NumberField.Root :default-value="1234.5">
        <NumberField.Input /><NumberField.Increment>+</NumberField.Increment>
      </NumberField.Root>
    </Field.Root>
    <Field.Root name="share">
      <Slider.Root :default-value="0.5" :max="1" :step="0.1">
        <Slider.Value as="i" /><Slider.Control><Slider.Thumb aria-label="Anteil" /></Slider.Control>
      </Slider.Root>
    </Field.Root>
    <button>Senden</button>
    <samp>{{ sent }}</samp>
  </Form>
</template>
