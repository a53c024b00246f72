<script setup lang="ts">
import { useField, useForm } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const LIMIT = 60
const text = ref('')
const posted = ref('')

const form = useForm({
  onFormSubmit: () => (posted.value = `Posted: ${text.value}`),
})
const {
  error,
  getRootProps,
  getLabelProps,
  getControlProps,
  getDescriptionProps,
  getErrorProps,
} = useField({
  form,
  name: 'status',
  value: text,
  validationMode: 'onChange',
  validate: ({ length }: string) =>
    length > LIMIT && `That is ${length - LIMIT} too many.`,
})
</script>

<template>
  <div class="demo-stage">
    <form class="demo-form" v-bind="form.getRootProps()" @input="posted = ''">
      <div class="demo-form-field" v-bind="getRootProps()">
        <label class="demo-form-label" v-bind="getLabelProps()">Status</label>
        <textarea
          class="demo-input"
          v-bind="getControlProps({ required: true, rows: 3 })"
        />
        <p class="demo-form-hint" v-bind="getDescriptionProps()">
          {{ text.length }} of {{ LIMIT }} characters
        </p>
        <p v-if="error" class="demo-form-error" v-bind="getErrorProps()">
          {{ error }}
        </p>
      </div>
      <div class="demo-actions">
        <button class="demo-button demo-primary">Post</button>
      </div>
    </form>
    <p class="demo-note" role="status">{{ posted }}</p>
  </div>
</template>
