<script setup lang="ts">
import { CheckboxIndicator, CheckboxRoot } from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div>
    <div v-for="row in rows" :key="row" class="row">
      <span>Row {{ row }}</span>
      <CheckboxRoot :name="`box${row}`" :default-value="row % 2 === 0" class="box">
        <CheckboxIndicator>✓</CheckboxIndicator>
      </CheckboxRoot>
    </div>
  </div>
</template>
