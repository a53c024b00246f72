<script setup lang="ts">
import { Button, SwitchUnstyled } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../switch.css'

const sent = ref('')

function submit(event: Event) {
  sent.value = `Sent: ${[...new FormData(event.target as HTMLFormElement).keys()].join(', ')}`
}
</script>

<template>
  <div class="demo-stage">
    <form
      style="display: grid; gap: 12px"
      @submit.prevent="submit"
      @input="sent = ''"
      @reset="sent = ''"
    >
      <label class="demo-field">
        <SwitchUnstyled name="terms" required />
        Accept the terms
      </label>
      <label class="demo-field">
        <SwitchUnstyled name="news" default-checked />
        Send me news
      </label>
      <label class="demo-field">
        <SwitchUnstyled name="beta" disabled />
        Join the beta
      </label>
      <div class="demo-row">
        <Button class="demo-button" type="submit">Send</Button>
        <Button class="demo-button" type="reset">Reset</Button>
      </div>
    </form>
    <p class="demo-note" role="status">{{ sent }}</p>
  </div>
</template>
