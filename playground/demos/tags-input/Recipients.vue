<script setup lang="ts">
import * as Autocomplete from 'plinth-vue/autocomplete'
import * as Field from 'plinth-vue/field'
import * as TagsInput from 'plinth-vue/tags-input'
import { computed, ref, useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const contacts = [
  'billing',
  'design',
  'legal',
  'press',
  'sales',
  'support',
].map((name) => `${name}@example.com`)
const recipients = ref(['design@example.com'])
const suggestions = computed(() =>
  contacts.filter((contact) => !recipients.value.includes(contact)),
)
const problem = ref('')
const box = useTemplateRef('box')

const checkAddress = (text: string) =>
  !/^\S+@\S+\.\S+$/.test(text) && `${text} is not an email address.`
</script>

<template>
  <div class="demo-stage">
    <Field.Root name="to" class="demo-picker-field">
      <Field.Label class="demo-form-label">To</Field.Label>
      <TagsInput.Root
        ref="box"
        v-model="recipients"
        :delimiters="[',', ';', ' ']"
        :validate-tag="checkAddress"
        class="demo-picker demo-chips"
        @tag-reject="problem = $event.message"
        @value-change="problem = ''"
      >
        <TagsInput.Item
          v-for="(tag, index) in recipients"
          :key="tag"
          :index
          class="demo-chip"
        >
          {{ tag }}
          <TagsInput.ItemRemove class="demo-picker-icon">
            ×
          </TagsInput.ItemRemove>
        </TagsInput.Item>
        <Autocomplete.Root :items="suggestions">
          <TagsInput.Input as-child>
            <Autocomplete.Input inputmode="email" />
          </TagsInput.Input>
          <Autocomplete.Positioner :anchor="box?.$el" :side-offset="6">
            <Autocomplete.Popup class="demo-popup demo-options demo-fade">
              <Autocomplete.List
                v-slot="{ items }"
                class="demo-option-list demo-scrolls"
              >
                <Autocomplete.Item
                  v-for="item in items"
                  :key="item"
                  class="demo-item"
                  :value="item"
                >
                  {{ item }}
                </Autocomplete.Item>
              </Autocomplete.List>
            </Autocomplete.Popup>
          </Autocomplete.Positioner>
        </Autocomplete.Root>
      </TagsInput.Root>
      <p class="demo-form-error">{{ problem }}</p>
    </Field.Root>
  </div>
</template>

<style scoped>
.demo-form-error {
  min-height: 1lh;
  margin: 0;
}
.demo-popup[data-empty] {
  visibility: hidden;
}
</style>
