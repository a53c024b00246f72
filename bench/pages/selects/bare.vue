<script setup lang="ts">
import { BareElement, BareItem, BarePopup, BarePositioner, BareRoot, BareTrigger } from '../bareParts.js'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const props = defineProps<PageProps>()
const options = labels(props.items)
</script>

<template>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <BareRoot>
      <BareTrigger aria-haspopup="listbox">
        <BareElement as="span">Item 3</BareElement>
      </BareTrigger>
      <BarePositioner>
        <BarePopup role="listbox" class="popup absolute">
          <BareItem v-for="option in options" :key="option" role="option" class="item">
            <BareElement as="div">{{ option }}</BareElement>
          </BareItem>
        </BarePopup>
      </BarePositioner>
      <input hidden value="Item 3" />
    </BareRoot>
  </div>
</template>
