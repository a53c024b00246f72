<script setup lang="ts">
import * as Checkbox from 'plinth-vue/checkbox'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const settings = [
  { name: 'remember', label: 'Remember me', defaultChecked: true },
  { name: 'news', label: 'Send me news', uncheckedValue: 'off' },
  { name: 'beta', label: 'Join the beta', disabled: true },
]
const sent = ref('')

function submit(event: Event) {
  const entries = [...new FormData(event.target as HTMLFormElement)]
  sent.value = `Sent: ${entries.map((entry) => entry.join('=')).join(', ')}`
}
</script>

<template>
  <div class="demo-stage">
    <form
      class="demo-choices"
      @submit.prevent="submit"
      @input="sent = ''"
      @reset="sent = ''"
    >
      <label
        v-for="{ label, ...props } in settings"
        :key="label"
        class="demo-choice"
      >
        <Checkbox.Root class="demo-checkbox" v-bind="props">
          <Checkbox.Indicator class="demo-checkbox-mark" />
        </Checkbox.Root>
        {{ label }}
      </label>
      <div class="demo-actions">
        <button class="demo-button" type="reset">Reset</button>
        <button class="demo-button demo-primary">Send</button>
      </div>
    </form>
    <p class="demo-note" role="status">{{ sent }}</p>
  </div>
</template>
