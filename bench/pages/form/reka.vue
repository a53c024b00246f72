<script setup lang="ts">
import { FieldControl, FieldError, FieldLabel, FieldRoot, FormRoot } from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <FormRoot validation-mode="onChange">
    <FieldRoot v-for="row in rows" :key="row" class="row" :name="`field${row}`">
      <FieldLabel>Field {{ row }}</FieldLabel>
      <FieldControl required />
      <FieldError>Fill this in</FieldError>
    </FieldRoot>
  </FormRoot>
</template>
