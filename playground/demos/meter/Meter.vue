<script setup lang="ts">
import * as Meter from 'plinth-vue/meter'
import { ref } from 'vue'
import '../theme.css'
import '../gauge.css'

const used = ref(24)
</script>

<template>
  <div class="demo-stage">
    <Meter.Root
      class="demo-gauge"
      :value="used"
      :max="64"
      :format="{ style: 'unit', unit: 'gigabyte' }"
      :get-aria-value-text="(text) => `${text} of 64`"
    >
      <Meter.Label>Storage</Meter.Label>
      <Meter.Value v-slot="{ formattedValue }" class="demo-gauge-value">
        {{ formattedValue }}{{ used > 52 ? ', little room left' : '' }}
      </Meter.Value>
      <Meter.Track class="demo-gauge-track">
        <Meter.Indicator class="demo-gauge-fill" :class="{ high: used > 52 }" />
      </Meter.Track>
    </Meter.Root>
    <div class="demo-row">
      <button class="demo-button" @click="used = Math.min(64, used + 8)">
        Add a film
      </button>
      <button class="demo-button" @click="used = Math.max(0, used - 8)">
        Delete one
      </button>
    </div>
  </div>
</template>

<style scoped>
.high {
  background: var(--demo-danger);
}
</style>
