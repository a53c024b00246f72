<script setup lang="ts">
import { Field, Form, Select } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const sizes = { s: 'Small', m: 'Medium', l: 'Large', xl: 'Extra large' }
const status = ref('')

function order({ size }: { size: string }) {
  status.value = `Sent size=${size}`
}
</script>

<template>
  <Form class="form" @form-submit="order" @reset="status = ''">
    <Field.Root class="form-field" name="size">
      <Select.Root :items="sizes" required>
        <Select.Label class="form-label">Size</Select.Label>
        <Select.Trigger class="picker">
          <Select.Value class="picker-value" placeholder="Choose a size" />
          <Select.Icon class="picker-icon chevron" />
        </Select.Trigger>
        <Select.Positioner :side-offset="6">
          <Select.Popup class="popup options option-list fade">
            <Select.Item
              v-for="(label, value) in sizes"
              :key="value"
              class="item option"
              :value
            >
              <Select.ItemIndicator class="tick">✓</Select.ItemIndicator>
              <Select.ItemText>{{ label }}</Select.ItemText>
            </Select.Item>
          </Select.Popup>
        </Select.Positioner>
      </Select.Root>
      <Field.Description class="form-hint">
        They run a little small.
      </Field.Description>
      <Field.Error class="form-error">An order needs a size.</Field.Error>
    </Field.Root>
    <div class="actions">
      <button class="button" type="reset">Reset</button>
      <button class="button primary">Order</button>
    </div>
  </Form>
  <p class="note" role="status">{{ status }}</p>
</template>
