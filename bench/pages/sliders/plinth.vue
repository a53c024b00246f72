<script setup lang="ts">
import { SliderControl, SliderIndicator, SliderRoot, SliderThumb, SliderTrack } from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <SliderRoot :default-value="0">
      <SliderControl class="slider">
        <SliderTrack class="track">
          <SliderIndicator class="fill" />
          <SliderThumb class="thumb" />
        </SliderTrack>
      </SliderControl>
    </SliderRoot>
  </div>
</template>
