<script setup lang="ts">
import { BareCheckbox, BarePositioner } from '../bareParts.js'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div>
    <div v-for="row in rows" :key="row" class="row">
      <span>Row {{ row }}</span>
      <BareCheckbox :name="`box${row}`" :checked="row % 2 === 0" class="box">
        <BarePositioner>✓</BarePositioner>
      </BareCheckbox>
    </div>
  </div>
</template>
