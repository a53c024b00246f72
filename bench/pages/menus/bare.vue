<script setup lang="ts">
import { BareItem, BarePopup, BarePositioner, BareRoot, BareTrigger } from '../bareParts.js'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <BareRoot>
      <BareTrigger aria-haspopup="menu">Actions</BareTrigger>
      <BarePositioner>
        <BarePopup role="menu" class="popup absolute">
          <BareItem v-for="item in items" :key="item" class="item" role="menuitem">Item {{ item }}</BareItem>
        </BarePopup>
      </BarePositioner>
    </BareRoot>
  </div>
</template>
