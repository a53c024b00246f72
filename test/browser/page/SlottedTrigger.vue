<script setup>
import { MenuTrigger } from 'plinth-vue'
</script>

<template>
  <MenuTrigger as-child><slot /></MenuTrigger>
</template>

<style scoped>
:slotted(.styled) {
  outline-color: rgb(1, 2, 3);
}
</style>
