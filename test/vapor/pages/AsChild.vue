<script setup vapor>
import { Button } from 'plinth-vue'
</script>

<template>
  <Button as-child><span>Go</span></Button>
</template>
