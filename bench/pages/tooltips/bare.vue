<script setup lang="ts">
import { BareHint, BarePositioner, BareRoot } from '../bareParts.js'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <BareRoot
    ><div v-for="row in rows" :key="row" class="row">
      <span>Row {{ row }}</span>
      <BareRoot>
        <BareHint as="button">Save</BareHint>
        <BarePositioner>Hint</BarePositioner>
      </BareRoot>
    </div></BareRoot
  >
</template>
