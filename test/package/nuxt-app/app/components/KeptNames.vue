<script setup>
/* global useBadge, useDrawer, useField, useForm, useToast, useToggle -- Nuxt imports them */
import { Button as ImportedButton } from '#components'

const { values } = useForm({ initialValues: { useForm: 'vee-validate', useField: 'vee-validate' } })
const { value } = useField('useField')
const [toggled] = useToggle('vueuse')
const sources = {
  useForm: values.useForm,
  useField: value.value,
  useToggle: toggled.value,
  useToast: useToast(),
  useBadge: useBadge(),
  useDrawer: useDrawer(),
}
</script>

<template>
  <p v-for="(source, name) in sources" :key="name" :data-from="source">{{ name }}</p>
  <Form v-slot="form" :initial-values="{ source: 'vee-validate' }">
    <p :data-from="form.values.source">Form</p>
  </Form>
  <Input />
  <ImportedButton />
  <DialogRoot />
  <PopoverRoot />
  <Toggle />
  <TooltipRoot />
</template>
