<script setup lang="ts">
import { Meter } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../gauge.css'

const used = ref(24)
</script>

<template>
  <Meter.Root
    class="gauge"
    :value="used"
    :max="64"
    :format="{ style: 'unit', unit: 'gigabyte' }"
    :get-aria-value-text="(text) => `${text} of 64`"
  >
    <Meter.Label>Storage</Meter.Label>
    <Meter.Value v-slot="{ formattedValue }" class="gauge-value">
      {{ formattedValue }}{{ used > 52 ? ', little room left' : '' }}
    </Meter.Value>
    <Meter.Track class="gauge-track">
      <Meter.Indicator class="gauge-fill" :class="{ high: used > 52 }" />
    </Meter.Track>
  </Meter.Root>
  <div class="row">
    <button class="button" @click="used = Math.min(64, used + 8)">
      Add a film
    </button>
    <button class="button" @click="used = Math.max(0, used - 8)">
      Delete one
    </button>
  </div>
</template>

<style scoped>
.high {
  background: var(--danger);
}
</style>
