<script setup lang="ts">
import { Form, RadioGroup } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as Radio from 'plinth-vue/radio'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const ways = [
  { days: 5, label: 'Standard', about: 'Within five days, free' },
  { days: 2, label: 'Express', about: 'Within two days, €6' },
  { days: 0, label: 'Courier', about: 'Not in your area', disabled: true },
  { days: 1, label: 'Collect', about: 'Tomorrow, from the shop' },
]
const status = ref('')

function order({ days }: { days: number }) {
  status.value = `Days to wait: ${days}`
}
</script>

<template>
  <div class="demo-stage">
    <Form class="demo-form" @form-submit="order" @input="status = ''">
      <Field.Root class="demo-form-field" name="days">
        <Field.Label as="div" class="demo-form-label">Delivery</Field.Label>
        <RadioGroup class="demo-choices" required>
          <Field.Item
            v-for="way in ways"
            :key="way.label"
            class="way"
            :disabled="way.disabled"
          >
            <Field.Label class="demo-choice">
              <Radio.Root class="demo-radio" :value="way.days">
                <Radio.Indicator class="demo-radio-mark" />
              </Radio.Root>
              {{ way.label }}
            </Field.Label>
            <Field.Description class="demo-form-hint">
              {{ way.about }}
            </Field.Description>
          </Field.Item>
        </RadioGroup>
        <Field.Error class="demo-form-error">
          Choose a way to get it.
        </Field.Error>
      </Field.Root>
      <div class="demo-actions">
        <button class="demo-button demo-primary">Order</button>
      </div>
    </Form>
    <p class="demo-note" role="status">{{ status }}</p>
  </div>
</template>

<style scoped>
.way {
  position: relative;
  padding: 8px 12px;
  border: 1px solid var(--demo-line);
  border-radius: 10px;
  background: var(--demo-surface);

  &:has([data-checked]) {
    border-color: var(--demo-accent);
  }
  /* The label covers the whole card, so that a click anywhere on the card selects the radio. */
  label::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .demo-form-hint {
    margin-inline-start: 30px;
  }
}
</style>
