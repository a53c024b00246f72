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
  <form class="form" v-bind="form.getRootProps()">
    <div class="form-field" v-bind="getRootProps()">
      <label class="form-label" v-bind="getLabelProps()">Status</label>
      <textarea
        class="input"
        v-bind="getControlProps({ required: true, rows: 3 })"
      />
      <p class="form-hint" v-bind="getDescriptionProps()">
        {{ text.length }} of {{ LIMIT }} characters
      </p>
      <p v-if="error" class="form-error" v-bind="getErrorProps()">
        {{ error }}
      </p>
    </div>
    <div class="actions"><button class="button primary">Post</button></div>
  </form>
  <p class="note" role="status">{{ posted }}</p>
</template>
