<script setup lang="ts">
import { Separator } from 'plinth-vue'
import '../theme.css'
</script>

<template>
  <div class="demo-stage">
    <div class="product">
      <strong>Marble plinth</strong>
      <Separator class="line" />
      <div class="demo-row">
        90 cm
        <Separator class="line" orientation="vertical" />
        64 kg
        <Separator class="line" orientation="vertical" />
        In stock
      </div>
    </div>
  </div>
</template>

<style scoped>
.product {
  display: grid;
  gap: 10px;
}
.line {
  background: var(--demo-edge);

  &[data-orientation='horizontal'] {
    height: 1px;
  }
  &[data-orientation='vertical'] {
    align-self: stretch;
    width: 1px;
  }
}
</style>
