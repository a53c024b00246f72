<script setup lang="ts">
import * as Slider from 'plinth-vue/slider'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const saved = ref(0.4)
</script>

<template>
  <div class="demo-stage">
    <div class="demo-form">
      <Slider.Root
        class="demo-slider"
        :default-value="0.4"
        :max="1"
        :step="0.01"
        :large-step="0.1"
        :format="{ style: 'percent' }"
        thumb-alignment="edge"
        @value-committed="saved = $event"
      >
        <Slider.Label class="demo-form-label">Volume</Slider.Label>
        <Slider.Value />
        <Slider.Control class="demo-slider-control">
          <Slider.Track class="demo-slider-track">
            <Slider.Indicator class="demo-slider-fill" />
            <Slider.Thumb class="demo-slider-thumb" />
          </Slider.Track>
        </Slider.Control>
      </Slider.Root>
    </div>
    <p class="demo-note">Committed {{ saved }}</p>
  </div>
</template>
