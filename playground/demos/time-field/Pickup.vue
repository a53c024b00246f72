<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as TimeField from 'plinth-vue/time-field'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const time = ref<string | null>('09:30')
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <Field.Root class="demo-form-field" validation-mode="onBlur">
        <Field.Label class="demo-form-label">Pickup time</Field.Label>
        <TimeField.Root v-model="time" min="09:00" max="17:30" :step="15">
          <TimeField.Input class="demo-input" />
        </TimeField.Root>
        <Field.Description class="demo-form-hint">
          Every quarter of an hour, during opening hours.
        </Field.Description>
        <Field.Error class="demo-form-error" />
      </Field.Root>
    </div>
    <p class="demo-note">The value is {{ String(time) }}</p>
  </div>
</template>
