<script setup lang="ts">
import * as Slider from 'plinth-vue/slider'
import { reactive } from 'vue'
import '../theme.css'
import '../form.css'

const bands = reactive([
  { name: 'Bass', gain: 6 },
  { name: 'Low', gain: 1.5 },
  { name: 'High', gain: -3 },
  { name: 'Treble', gain: 4.5 },
])
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row" role="group" aria-label="Equaliser">
      <Slider.Root
        v-for="band in bands"
        :key="band.name"
        v-model="band.gain"
        class="demo-slider"
        orientation="vertical"
        :min="-12"
        :max="12"
        :step="0.5"
        :large-step="3"
        :format="{ signDisplay: 'exceptZero' }"
      >
        <Slider.Value dir="ltr" />
        <Slider.Control class="demo-slider-control">
          <Slider.Track class="demo-slider-track">
            <Slider.Indicator class="demo-slider-fill" />
            <Slider.Thumb
              class="demo-slider-thumb"
              :get-aria-value-text="(gain) => `${gain} decibels`"
            />
          </Slider.Track>
        </Slider.Control>
        <Slider.Label class="demo-form-label">{{ band.name }}</Slider.Label>
      </Slider.Root>
    </div>
  </div>
</template>
