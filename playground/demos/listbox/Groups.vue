<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as Listbox from 'plinth-vue/listbox'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'
import '../rows.css'

const groups = {
  Cheese: ['Feta', 'Gorgonzola', 'Mozzarella'],
  Vegetables: ['Artichokes', 'Mushrooms', 'Olives', 'Spinach'],
}
const soldOut = 'Artichokes'
const toppings = ref(['Mozzarella'])
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="field">
      <Field.Label as="div" class="demo-form-label">Toppings</Field.Label>
      <Listbox.Root v-model="toppings" multiple class="demo-rows">
        <Listbox.Group v-for="(names, group) in groups" :key="group">
          <Listbox.GroupLabel class="demo-rows-heading">
            {{ group }}
          </Listbox.GroupLabel>
          <Listbox.Item
            v-for="name in names"
            :key="name"
            class="demo-rows-item"
            :value="name"
            :disabled="name === soldOut"
          >
            {{ name }}
            <Listbox.ItemIndicator class="demo-rows-end">
              ✓
            </Listbox.ItemIndicator>
          </Listbox.Item>
        </Listbox.Group>
      </Listbox.Root>
    </Field.Root>
    <p class="demo-note">{{ toppings.join(', ') }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  gap: 4px;
  width: min(100%, 300px);
}
</style>
