<script setup lang="ts">
import { SliderControl, SliderRange, SliderRoot, SliderThumb, SliderTrack } from '@ark-ui/vue/slider'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <SliderRoot :default-value="[0]">
      <SliderControl class="slider">
        <SliderTrack class="track">
          <SliderRange class="fill" />
        </SliderTrack>
        <SliderThumb :index="0" class="thumb" />
      </SliderControl>
    </SliderRoot>
  </div>
</template>
