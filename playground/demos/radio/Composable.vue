<script setup lang="ts">
import { useRadioGroup } from 'plinth-vue'
import '../theme.css'

const stones = {
  Marble: '#d9d4c7',
  Sandstone: '#d9a066',
  Porphyry: '#8e3b52',
  Serpentine: '#3f7d62',
  Slate: '#56647a',
}
const { value, getRootProps, getRadioProps, getHiddenInputProps } =
  useRadioGroup({
    name: 'stone',
    defaultValue: 'Sandstone',
  })
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row" v-bind="getRootProps()" aria-label="Stone">
      <template v-for="(background, stone) in stones" :key="stone">
        <span
          class="swatch"
          :style="{ background }"
          v-bind="getRadioProps({ value: stone }, { 'aria-label': stone })"
        />
        <input v-bind="getHiddenInputProps({ value: stone })" />
      </template>
    </div>
    <p class="demo-note">{{ value }}</p>
  </div>
</template>

<style scoped>
.swatch {
  box-sizing: border-box;
  width: 40px;
  height: 40px;
  border: 1px solid var(--demo-edge);
  border-radius: 50%;

  &[data-checked] {
    border: 2px solid var(--demo-text);
    box-shadow: inset 0 0 0 3px var(--demo-stage);
  }
}
</style>
