<script setup lang="ts">
import { Form, Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as Tabs from 'plinth-vue/tabs'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'
import '../tabs.css'

const sections = [
  { id: 'contact', title: 'Contact', name: 'contact.name', label: 'Name' },
  { id: 'address', title: 'Address', name: 'address.city', label: 'City' },
]
const tab = ref('contact')
const status = ref('')

function showFirstError(errors: Record<string, string[]>) {
  tab.value = sections.find(({ name }) => name in errors)?.id ?? tab.value
}
</script>

<template>
  <div class="demo-stage">
    <Form
      class="demo-form"
      nested
      @form-invalid="showFirstError"
      @form-submit="(values) => (status = JSON.stringify(values, null, 1))"
      @input="status = ''"
    >
      <Tabs.Root v-model="tab" class="demo-tabs">
        <Tabs.List class="demo-tab-list" aria-label="Delivery">
          <Tabs.Tab
            v-for="{ id, title } in sections"
            :key="id"
            class="demo-tab"
            :value="id"
          >
            {{ title }}
          </Tabs.Tab>
          <Tabs.Indicator class="demo-tab-line" />
        </Tabs.List>
        <Tabs.Panel
          v-for="{ id, name, label } in sections"
          :key="id"
          class="demo-tab-panel"
          :value="id"
          keep-mounted
        >
          <Field.Root class="demo-form-field" :name>
            <Field.Label class="demo-form-label">{{ label }}</Field.Label>
            <Input class="demo-input" required />
            <Field.Error class="demo-form-error" />
          </Field.Root>
        </Tabs.Panel>
      </Tabs.Root>
      <div class="demo-actions">
        <button class="demo-button demo-primary">Order</button>
      </div>
    </Form>
    <p class="demo-note" role="status" dir="ltr">{{ status }}</p>
  </div>
</template>
