<script setup vapor>
import Composable from './Composable.vue'

const { state } = window
</script>

<template>
  <KeepAlive><Composable v-if="state.shown" /></KeepAlive>
</template>
