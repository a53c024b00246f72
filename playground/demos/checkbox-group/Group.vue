<script setup lang="ts">
import { Checkbox, CheckboxGroup } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const rights = ['Read', 'Comment', 'Edit', 'Share']
const granted = ref(['Read', 'Comment'])
</script>

<template>
  <CheckboxGroup
    v-model="granted"
    class="choices"
    :all-values="rights"
    aria-label="Rights"
  >
    <label class="choice">
      <Checkbox.Root class="checkbox" parent>
        <Checkbox.Indicator class="checkbox-mark" />
      </Checkbox.Root>
      All rights
    </label>
    <label
      v-for="right in rights"
      :key="right"
      class="choice"
      style="margin-inline-start: 30px"
    >
      <Checkbox.Root class="checkbox" :value="right">
        <Checkbox.Indicator class="checkbox-mark" />
      </Checkbox.Root>
      {{ right }}
    </label>
  </CheckboxGroup>
  <p class="note">{{ granted.join(', ') || 'No rights' }}</p>
</template>
