<script setup lang="ts">
import { Input } from 'plinth-vue'
import * as Checkbox from 'plinth-vue/checkbox'
import * as Field from 'plinth-vue/field'
import * as Fieldset from 'plinth-vue/fieldset'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const same = ref(false)
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <label class="demo-choice">
        <Checkbox.Root v-model="same" class="demo-checkbox">
          <Checkbox.Indicator class="demo-checkbox-mark" />
        </Checkbox.Root>
        Bill to the delivery address
      </label>

      <Fieldset.Root class="demo-form-set" :disabled="same">
        <Fieldset.Legend class="demo-form-legend">
          Billing address
        </Fieldset.Legend>
        <Field.Root class="demo-form-field" name="street">
          <Field.Label class="demo-form-label">Street</Field.Label>
          <Input class="demo-input" default-value="12 Quarry Lane" />
        </Field.Root>
        <Field.Root class="demo-form-field" name="town">
          <Field.Label class="demo-form-label">Town</Field.Label>
          <Input class="demo-input" default-value="Portland" />
        </Field.Root>
      </Fieldset.Root>
    </div>
  </div>
</template>

<style scoped>
.demo-form-set[data-disabled] {
  color: var(--demo-muted);

  .demo-input {
    border-color: var(--demo-line);
    background: none;
  }
}
</style>
