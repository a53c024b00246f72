<script setup lang="ts">
import { Form, Input } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as Stepper from 'plinth-vue/stepper'
import { ref } from 'vue'
import * as z from 'zod'
import '../theme.css'
import '../form.css'

const Order = z.object({
  name: z.string().trim().min(1, 'Enter your name.'),
  email: z.email('Enter an email address.'),
  city: z.string().trim().min(1, 'Enter a city.'),
  note: z.string(),
})

/** The label of each field, by its name and its step. */
const STEPS = {
  Contact: { name: 'Name', email: 'Email' },
  Address: { city: 'City' },
  Extras: { note: 'Note for the courier' },
}

const sent = ref('')
</script>

<template>
  <div class="demo-stage">
    <Form
      :schema="Order"
      class="demo-form"
      @form-submit="sent = `Ordered for ${$event.name} in ${$event.city}.`"
    >
      <Stepper.Root linear class="demo-form-set">
        <Stepper.List class="steps" aria-label="Steps">
          <Stepper.Item v-for="(_, step) in STEPS" :key="step" :value="step">
            <Stepper.Trigger v-slot="{ index, completed }" class="step">
              <span class="number" aria-hidden="true">
                {{ completed ? '✓' : index + 1 }}
              </span>
              {{ step }}
            </Stepper.Trigger>
          </Stepper.Item>
        </Stepper.List>

        <Stepper.Panel
          v-for="(fields, step) in STEPS"
          :key="step"
          :value="step"
          class="demo-form-set panel"
        >
          <Field.Root
            v-for="(label, name) in fields"
            :key="name"
            :name
            class="demo-form-field"
          >
            <Field.Label class="demo-form-label">{{ label }}</Field.Label>
            <Input class="demo-input" />
            <Field.Error class="demo-form-error" />
          </Field.Root>
        </Stepper.Panel>

        <div class="demo-actions">
          <Stepper.Previous class="demo-button">Back</Stepper.Previous>
          <Stepper.Next v-slot="{ isLast }" class="demo-button demo-primary">
            {{ isLast ? 'Order' : 'Next' }}
          </Stepper.Next>
        </div>
      </Stepper.Root>
    </Form>
    <p class="demo-note" role="status">{{ sent }}</p>
  </div>
</template>

<style scoped>
.steps {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 8px;
  margin: 0;
  padding: 0;
  list-style: none;
}
.step {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 0;
  border: 0;
  border-radius: 12px;
  background: none;
  color: var(--demo-muted);
  font: inherit;

  &[data-active] {
    color: var(--demo-text);
  }
}
.number {
  display: grid;
  place-items: center;
  width: 24px;
  height: 24px;
  border-radius: 50%;
  background: var(--demo-line);
  color: var(--demo-text);
  font-size: 13px;

  [data-active] > & {
    background: var(--demo-accent);
    color: var(--demo-on-accent);
  }
}
.panel {
  align-content: start;
  min-height: 148px;
  outline: none;
}
</style>
