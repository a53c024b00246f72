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
  <form style="display: grid; gap: 12px" @submit.prevent="submit">
    <label class="field">
      <SwitchUnstyled name="terms" required />
      Accept the terms
    </label>
    <label class="field">
      <SwitchUnstyled name="news" default-checked />
      Send me news
    </label>
    <label class="field">
      <SwitchUnstyled name="beta" disabled />
      Join the beta
    </label>
    <div class="row">
      <Button class="button" type="submit">Send</Button>
      <Button class="button" type="reset">Reset</Button>
    </div>
  </form>
  <p class="note">{{ sent }}</p>
</template>
