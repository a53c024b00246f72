<script setup lang="ts">
import { Slider } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const saved = ref(0.4)
</script>

<template>
  <div class="form">
    <Slider.Root
      class="slider"
      :default-value="0.4"
      :max="1"
      :step="0.01"
      :large-step="0.1"
      :format="{ style: 'percent' }"
      thumb-alignment="edge"
      @value-committed="saved = $event"
    >
      <Slider.Label class="form-label">Volume</Slider.Label>
      <Slider.Value />
      <Slider.Control class="slider-control">
        <Slider.Track class="slider-track">
          <Slider.Indicator class="slider-fill" />
          <Slider.Thumb class="slider-thumb" />
        </Slider.Track>
      </Slider.Control>
    </Slider.Root>
  </div>
  <p class="note">Committed {{ saved }}</p>
</template>
