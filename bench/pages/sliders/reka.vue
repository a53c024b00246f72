<script setup lang="ts">
import { SliderRange, SliderRoot, SliderThumb, SliderTrack } from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <SliderRoot :default-value="[0]" class="slider">
      <SliderTrack class="track">
        <SliderRange class="fill" />
      </SliderTrack>
      <SliderThumb class="thumb" />
    </SliderRoot>
  </div>
</template>
