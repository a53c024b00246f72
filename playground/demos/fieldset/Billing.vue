<script setup lang="ts">
import { Checkbox, Field, Fieldset, Input } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const same = ref(false)
</script>

<template>
  <div class="form">
    <label class="choice">
      <Checkbox.Root v-model="same" class="checkbox">
        <Checkbox.Indicator class="checkbox-mark" />
      </Checkbox.Root>
      Bill to the delivery address
    </label>

    <Fieldset.Root class="form-set" :disabled="same">
      <Fieldset.Legend class="form-legend">Billing address</Fieldset.Legend>
      <Field.Root class="form-field" name="street">
        <Field.Label class="form-label">Street</Field.Label>
        <Input class="input" default-value="12 Quarry Lane" />
      </Field.Root>
      <Field.Root class="form-field" name="town">
        <Field.Label class="form-label">Town</Field.Label>
        <Input class="input" default-value="Portland" />
      </Field.Root>
    </Fieldset.Root>
  </div>
</template>

<style scoped>
.form-set[data-disabled] {
  color: var(--muted);

  .input {
    border-color: var(--line);
    background: none;
  }
}
</style>
