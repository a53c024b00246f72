<script setup lang="ts">
import { CheckboxGroup } from 'plinth-vue'
import * as Checkbox from 'plinth-vue/checkbox'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const rights = ['Read', 'Comment', 'Edit', 'Share']
const granted = ref(['Read', 'Comment'])
</script>

<template>
  <div class="demo-stage">
    <CheckboxGroup
      v-model="granted"
      class="demo-choices"
      :all-values="rights"
      aria-label="Rights"
    >
      <label class="demo-choice">
        <Checkbox.Root class="demo-checkbox" parent>
          <Checkbox.Indicator class="demo-checkbox-mark" />
        </Checkbox.Root>
        All rights
      </label>
      <label
        v-for="right in rights"
        :key="right"
        class="demo-choice"
        style="margin-inline-start: 30px"
      >
        <Checkbox.Root class="demo-checkbox" :value="right">
          <Checkbox.Indicator class="demo-checkbox-mark" />
        </Checkbox.Root>
        {{ right }}
      </label>
    </CheckboxGroup>
    <p class="demo-note">{{ granted.join(', ') || 'No rights' }}</p>
  </div>
</template>
