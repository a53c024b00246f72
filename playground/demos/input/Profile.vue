<script setup lang="ts">
import { Field, Input } from 'plinth-vue'
import { reactive } from 'vue'
import '../theme.css'
import '../form.css'

const profile = reactive({ name: 'Ada', role: 'Mason', note: '' })
</script>

<template>
  <div class="form">
    <Field.Root class="form-field">
      <Field.Label class="form-label">Name</Field.Label>
      <Input v-model.trim="profile.name" class="input" />
    </Field.Root>
    <Field.Root class="form-field">
      <Field.Label class="form-label">Role</Field.Label>
      <Input v-model="profile.role" as="select" class="input">
        <option>Mason</option>
        <option>Carver</option>
        <option>Surveyor</option>
      </Input>
    </Field.Root>
    <Field.Root class="form-field">
      <Field.Label class="form-label">Note</Field.Label>
      <Input v-model.lazy="profile.note" as="textarea" class="input" rows="2" />
    </Field.Root>
  </div>
  <p class="note">{{ profile }}</p>
</template>

<style scoped>
textarea {
  resize: vertical;
}
.note {
  overflow-wrap: anywhere;
}
</style>
