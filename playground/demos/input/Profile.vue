<script setup lang="ts">
import { Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import { reactive } from 'vue'
import '../theme.css'
import '../form.css'

const profile = reactive({ name: 'Ada', role: 'Mason', note: '' })
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <Field.Root class="demo-form-field">
        <Field.Label class="demo-form-label">Name</Field.Label>
        <Input v-model.trim="profile.name" class="demo-input" />
      </Field.Root>
      <Field.Root class="demo-form-field">
        <Field.Label class="demo-form-label">Role</Field.Label>
        <Input v-model="profile.role" as="select" class="demo-input">
          <option>Mason</option>
          <option>Carver</option>
          <option>Surveyor</option>
        </Input>
      </Field.Root>
      <Field.Root class="demo-form-field">
        <Field.Label class="demo-form-label">Note</Field.Label>
        <Input
          v-model.lazy="profile.note"
          as="textarea"
          class="demo-input"
          rows="2"
        />
      </Field.Root>
    </div>
    <p class="demo-note">{{ profile }}</p>
  </div>
</template>

<style scoped>
textarea {
  resize: vertical;
}
.demo-note {
  overflow-wrap: anywhere;
}
</style>
