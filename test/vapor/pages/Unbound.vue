<script setup vapor>
import { useMenu } from 'plinth-vue'

const { getTriggerProps } = useMenu()
</script>

<template>
  <button v-bind="getTriggerProps()">Edit</button>
</template>
