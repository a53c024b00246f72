<script setup lang="ts">
import { BareItem, BareLink, BarePopup, BarePositioner, BareRoot, BareTrigger } from './bareParts.js'
import type { PageProps } from './props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <BareRoot v-if="kind === 'menu'"
      ><BareTrigger>Actions</BareTrigger
      ><BarePositioner
        ><BarePopup class="popup absolute"
          ><BareItem v-for="item in items" :key="item" class="item">Item {{ item }}</BareItem></BarePopup
        ></BarePositioner
      ></BareRoot
    >
    <BareRoot v-else><BareLink href="#">Link</BareLink><BarePositioner>Card</BarePositioner></BareRoot>
  </div>
</template>
