<script setup lang="ts">
import { FieldErrorText, FieldInput, FieldLabel, FieldRoot } from '@ark-ui/vue/field'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <form>
    <FieldRoot v-for="row in rows" :key="row" class="row" required>
      <FieldLabel>Field {{ row }}</FieldLabel>
      <FieldInput :name="`field${row}`" />
      <FieldErrorText>Fill this in</FieldErrorText>
    </FieldRoot>
  </form>
</template>
