<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as TagsInput from 'plinth-vue/tags-input'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'
import '../picker.css'

const topics = ref(['vue', 'typescript'])
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Topics</Field.Label>
      <TagsInput.Root v-model="topics" :max="5" class="demo-picker demo-chips">
        <TagsInput.Item
          v-for="(tag, index) in topics"
          :key="tag"
          :index
          class="demo-chip"
        >
          {{ tag }}
          <TagsInput.ItemRemove class="demo-picker-icon">
            ×
          </TagsInput.ItemRemove>
        </TagsInput.Item>
        <TagsInput.Input placeholder="Add" />
        <TagsInput.Clear class="demo-picker-icon clear">×</TagsInput.Clear>
      </TagsInput.Root>
      <Field.Description class="demo-form-hint">
        Up to five, separated by commas.
      </Field.Description>
    </Field.Root>
  </div>
</template>

<style scoped>
.demo-picker {
  position: relative;
  padding-inline-end: 36px;
}
.clear {
  position: absolute;
  inset-inline-end: 4px;
  bottom: 4px;
}
</style>
