<script setup lang="ts">
import { Button } from 'plinth-vue'
import * as Progress from 'plinth-vue/progress'
import { ref } from 'vue'
import '../theme.css'
import '../gauge.css'

const FILES = 12
const sent = ref<number | null>(0)
const isBusy = ref(false)
const wait = (time: number) => new Promise((done) => setTimeout(done, time))

async function upload() {
  isBusy.value = true
  sent.value = null
  await wait(1400)
  for (let count = 1; count <= FILES; count++) {
    sent.value = count
    await wait(200)
  }
  isBusy.value = false
}
</script>

<template>
  <div class="demo-stage">
    <Progress.Root class="demo-gauge" :value="sent" :max="FILES">
      <Progress.Label>Photographs</Progress.Label>
      <Progress.Value
        v-slot="{ status, formattedValue }"
        class="demo-gauge-value"
      >
        {{ status === 'complete' ? 'Done' : (formattedValue ?? 'Connecting…') }}
      </Progress.Value>
      <Progress.Track class="demo-gauge-track">
        <Progress.Indicator class="demo-gauge-fill" />
      </Progress.Track>
    </Progress.Root>
    <Button
      class="demo-button"
      :disabled="isBusy"
      focusable-when-disabled
      @click="upload"
    >
      Upload
    </Button>
  </div>
</template>
