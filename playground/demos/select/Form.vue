<script setup lang="ts">
import { Form } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as Select from 'plinth-vue/select'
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
  <div class="demo-stage">
    <Form
      class="demo-form"
      @form-submit="order"
      @input="status = ''"
      @reset="status = ''"
    >
      <Field.Root class="demo-form-field" name="size">
        <Select.Root :items="sizes" required>
          <Select.Label class="demo-form-label">Size</Select.Label>
          <Select.Trigger class="demo-picker">
            <Select.Value
              class="demo-picker-value"
              placeholder="Choose a size"
            />
            <Select.Icon class="demo-picker-icon demo-chevron" />
          </Select.Trigger>
          <Select.Positioner :side-offset="6">
            <Select.Popup
              class="demo-popup demo-options demo-option-list demo-fade"
            >
              <Select.Item
                v-for="(label, value) in sizes"
                :key="value"
                class="demo-item demo-option"
                :value
              >
                <Select.ItemIndicator class="demo-tick">✓</Select.ItemIndicator>
                <Select.ItemText>{{ label }}</Select.ItemText>
              </Select.Item>
            </Select.Popup>
          </Select.Positioner>
        </Select.Root>
        <Field.Description class="demo-form-hint">
          They run a little small.
        </Field.Description>
        <Field.Error class="demo-form-error">
          An order needs a size.
        </Field.Error>
      </Field.Root>
      <div class="demo-actions">
        <button class="demo-button" type="reset">Reset</button>
        <button class="demo-button demo-primary">Order</button>
      </div>
    </Form>
    <p class="demo-note" role="status">{{ status }}</p>
  </div>
</template>
