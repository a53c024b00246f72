<script setup lang="ts">
import {
  Checkbox,
  CheckboxGroup,
  Field,
  Form,
  Input,
  NumberField,
  OTPField,
  Radio,
  RadioGroup,
  Slider,
  Switch,
  Toggle,
  ToggleGroup,
  useRadioGroup,
  useSlider,
} from 'plinth-vue'
import { ref, useTemplateRef } from 'vue'

const [text, count, on] = [ref(''), ref(0), ref(false)]
const maybe = ref<number | null>(null)
const answer = ref<'yes' | 'no'>('no')
const range = ref([1, 2])
const people = ref<{ name: string }[]>([])
const form = useTemplateRef('form')
const box = useTemplateRef('box')
const radios = useRadioGroup({ value: answer })
const slider = useSlider({ value: range, onValueChange: (values) => values.length })

const isLong = (value: string) => (value.length > 3 ? 'Too long' : null)
const save = (values: { name: string }) => values.name
</script>

<template>
  <Form
    ref="form"
    :errors="{ name: ['Taken'] }"
    method="post"
    @form-submit="save"
    @reset="form?.validate('name')"
  >
    <Field.Root v-slot="{ valid }" name="name" :validate="isLong">
      <Field.Control v-model.trim="text" required :aria-busy="valid === null" />
      <Field.Error v-slot="{ errors }" match="valueMissing">{{ errors.length }}</Field.Error>
      <Field.Validity v-slot="{ validity, error }">{{ validity.tooLong && error.length }}</Field.Validity>
    </Field.Root>
  </Form>
  <Input v-model.number="count" as="textarea" rows="2" @value-change="(value) => value.toFixed()" />
  <Input default-value="a" @value-change="(value) => (text = value)" />
  <Checkbox.Root ref="box" v-model="on" @checked-change="() => box?.input?.checked" />
  <Switch.Root v-model="answer" true-value="yes" false-value="no" />
  <CheckboxGroup v-model="people" @value-change="([first]) => first?.name" />
  <RadioGroup v-model="answer" @value-change="(value) => value.length"><Radio.Root value="yes" /></RadioGroup>
  <ToggleGroup v-model="range" multiple
    ><Toggle v-slot="{ pressed }" :value="1">{{ pressed }}</Toggle></ToggleGroup
  >
  <NumberField.Root v-model="maybe" step="any" />
  <Slider.Root v-model="count" @value-committed="(value) => value.toFixed()" />
  <Slider.Root v-model="range" @value-committed="(values) => values.join()">
    <Slider.Value v-slot="{ formattedValues }">{{ formattedValues.join() }}</Slider.Value>
  </Slider.Root>
  <OTPField.Root v-model="text" :length="6" />
  <b v-bind="radios.getRadioProps({ value: 'yes' })" />
  <input v-bind="slider.getInputProps({ index: 1, 'aria-label': 'High' })" />

  <!-- @vue-expect-error -->
  <Field.Error match="missing" />
  <!-- @vue-expect-error -->
  <CheckboxGroup v-model="text" />
  <!-- @vue-expect-error -->
  <NumberField.Root v-model="text" />
  <!-- @vue-expect-error -->
  <Slider.Root v-model="count" @value-change="(value) => value.join()" />
  <!-- @vue-expect-error -->
  <OTPField.Root />
  <!-- @vue-expect-error -->
  <b v-bind="radios.getRadioProps({ value: 'maybe' })" />
</template>
