<script setup lang="ts">
import { BareHint, BarePositioner, BareRoot } from '../bareParts.js'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <BareRoot>
      <BareHint as="a" href="#">Link</BareHint>
      <BarePositioner>Card</BarePositioner>
    </BareRoot>
  </div>
</template>
