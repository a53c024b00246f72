<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as OTPField from 'plinth-vue/otp-field'
import '../theme.css'
import '../form.css'

const toCapitals = (text: string) => text.toUpperCase()
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <Field.Root class="demo-form-field">
        <Field.Label class="demo-form-label">Booking reference</Field.Label>
        <OTPField.Root
          class="demo-otp"
          :length="6"
          validation-type="alphanumeric"
          :normalize-value="toCapitals"
          auto-complete="off"
          dir="ltr"
        >
          <OTPField.Input v-for="slot in 6" :key="slot" />
        </OTPField.Root>
      </Field.Root>

      <Field.Root class="demo-form-field">
        <Field.Label class="demo-form-label">PIN</Field.Label>
        <OTPField.Root
          class="demo-otp"
          :length="4"
          mask
          auto-complete="off"
          dir="ltr"
        >
          <OTPField.Input v-for="slot in 4" :key="slot" />
        </OTPField.Root>
      </Field.Root>
    </div>
  </div>
</template>
