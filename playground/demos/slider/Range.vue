<script setup lang="ts">
import { Slider } from 'plinth-vue'
import '../theme.css'
import '../form.css'

const behaviours = [
  ['push', 'Pushes the other'],
  ['swap', 'Passes the other'],
  ['none', 'Stops at the other'],
] as const
</script>

<template>
  <div class="form">
    <Slider.Root
      v-for="[behaviour, label] in behaviours"
      :key="behaviour"
      class="slider"
      :default-value="[30, 60]"
      :min-steps-between-values="5"
      :thumb-collision-behavior="behaviour"
    >
      <Slider.Label class="form-label">{{ label }}</Slider.Label>
      <Slider.Value />
      <Slider.Control class="slider-control">
        <Slider.Track class="slider-track">
          <Slider.Indicator class="slider-fill" />
          <Slider.Thumb class="slider-thumb" aria-label="From" />
          <Slider.Thumb class="slider-thumb" aria-label="To" />
        </Slider.Track>
      </Slider.Control>
    </Slider.Root>
  </div>
</template>
