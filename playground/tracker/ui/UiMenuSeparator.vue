<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
</script>

<template>
  <Menu.Separator class="tk-separator" />
</template>

<style scoped>
.tk-separator {
  margin: 5px -5px;
  border-top: 1px solid var(--demo-line);
}
</style>
