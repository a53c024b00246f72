<script setup vapor>
import { CheckboxRoot, FieldError, FieldRoot, Form, useNumberField } from 'plinth-vue'

const { log } = window
const { getRootProps, getInputProps, getHiddenInputProps, rootRef } = useNumberField({
  name: 'count',
  defaultValue: 1,
})
const note = ({ target }) => log.push(Object.fromEntries(new FormData(target)))
</script>

<template>
  <Form @submit.prevent="note">
    <div :ref="rootRef" v-bind="getRootProps()">
      <input id="count" v-bind="getInputProps()" />
      <input v-bind="getHiddenInputProps()" />
    </div>
    <FieldRoot name="agreed">
      <CheckboxRoot required>Agree</CheckboxRoot>
      <FieldError>Needed</FieldError>
    </FieldRoot>
    <button>Send</button>
    <button type="reset">Reset</button>
  </Form>
</template>
