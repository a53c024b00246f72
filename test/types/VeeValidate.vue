<script setup lang="ts">
import {
  Autocomplete,
  Checkbox,
  CheckboxGroup,
  Combobox,
  Input,
  NumberField,
  OTPField,
  RadioGroup,
  Select,
  Slider,
  Switch,
  ToggleGroup,
} from 'plinth-vue'
import { Field as VeeField } from 'vee-validate'
</script>

<template>
  <VeeField v-slot="{ componentField }" name="any">
    <Input v-bind="componentField" />
    <Checkbox.Root v-bind="componentField" />
    <Switch.Root v-bind="componentField" />
    <CheckboxGroup v-bind="componentField" />
    <RadioGroup v-bind="componentField" />
    <ToggleGroup v-bind="componentField" />
    <NumberField.Root v-bind="componentField" />
    <Slider.Root v-bind="componentField" />
    <OTPField.Root v-bind="componentField" :length="6" />
    <Select.Root v-bind="componentField" />
    <Combobox.Root v-bind="componentField" />
    <Autocomplete.Root v-bind="componentField" />
  </VeeField>
</template>
