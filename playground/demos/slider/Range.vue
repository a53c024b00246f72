<script setup lang="ts">
import * as Slider from 'plinth-vue/slider'
import '../theme.css'
import '../form.css'

const behaviours = [
  ['push', 'Pushes the other'],
  ['swap', 'Passes the other'],
  ['none', 'Stops at the other'],
] as const
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <Slider.Root
        v-for="[behaviour, label] in behaviours"
        :key="behaviour"
        class="demo-slider"
        :default-value="[30, 60]"
        :min-steps-between-values="5"
        :thumb-collision-behavior="behaviour"
      >
        <Slider.Label class="demo-form-label">{{ label }}</Slider.Label>
        <Slider.Value />
        <Slider.Control class="demo-slider-control">
          <Slider.Track class="demo-slider-track">
            <Slider.Indicator class="demo-slider-fill" />
            <Slider.Thumb class="demo-slider-thumb" aria-label="From" />
            <Slider.Thumb class="demo-slider-thumb" aria-label="To" />
          </Slider.Track>
        </Slider.Control>
      </Slider.Root>
    </div>
  </div>
</template>
