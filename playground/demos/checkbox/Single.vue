<script setup lang="ts">
import { Checkbox } from 'plinth-vue'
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
  <form class="choices" @submit.prevent="submit">
    <label v-for="{ label, ...props } in settings" :key="label" class="choice">
      <Checkbox.Root class="checkbox" v-bind="props">
        <Checkbox.Indicator class="checkbox-mark" />
      </Checkbox.Root>
      {{ label }}
    </label>
    <div class="actions">
      <button class="button" type="reset">Reset</button>
      <button class="button primary">Send</button>
    </div>
  </form>
  <p class="note" role="status">{{ sent }}</p>
</template>
