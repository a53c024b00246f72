<script setup lang="ts">
import { CheckboxControl, CheckboxHiddenInput, CheckboxIndicator, CheckboxRoot } from '@ark-ui/vue/checkbox'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <div>
    <div v-for="row in rows" :key="row" class="row">
      <span>Row {{ row }}</span>
      <CheckboxRoot :name="`box${row}`" :default-checked="row % 2 === 0">
        <CheckboxControl class="box">
          <CheckboxIndicator>✓</CheckboxIndicator>
        </CheckboxControl>
        <CheckboxHiddenInput />
      </CheckboxRoot>
    </div>
  </div>
</template>
