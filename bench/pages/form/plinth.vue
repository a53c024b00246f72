<script setup lang="ts">
import { FieldControl, FieldError, FieldLabel, FieldRoot, Form } from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <Form validation-mode="onChange">
    <FieldRoot v-for="row in rows" :key="row" class="row" :name="`field${row}`">
      <FieldLabel>Field {{ row }}</FieldLabel>
      <FieldControl required />
      <FieldError>Fill this in</FieldError>
    </FieldRoot>
  </Form>
</template>
