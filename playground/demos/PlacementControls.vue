<script setup lang="ts">
import type { Align, Direction, Side } from 'plinth-vue'

const side = defineModel<Side>('side', { required: true })
const align = defineModel<Align>('align', { required: true })
const dir = defineModel<Direction>('dir', { required: true })
const sideOffset = defineModel<number>('sideOffset', { required: true })
const alignOffset = defineModel<number>('alignOffset', { required: true })
const delay = defineModel<number>('delay', { required: true })

const sides = ['top', 'right', 'bottom', 'left', 'inline-start', 'inline-end']
</script>

<template>
  <div class="controls">
    <label class="demo-field">
      side
      <select v-model="side">
        <option v-for="each in sides" :key="each">{{ each }}</option>
      </select>
    </label>
    <label class="demo-field">
      align
      <select v-model="align">
        <option>start</option>
        <option>center</option>
        <option>end</option>
      </select>
    </label>
    <label class="demo-field">
      dir
      <select v-model="dir">
        <option>ltr</option>
        <option>rtl</option>
      </select>
    </label>
    <label class="demo-field">
      sideOffset {{ sideOffset }}
      <input v-model.number="sideOffset" type="range" min="0" max="40" />
    </label>
    <label class="demo-field">
      alignOffset {{ alignOffset }}
      <input v-model.number="alignOffset" type="range" min="-40" max="40" />
    </label>
    <label class="demo-field">
      delay {{ delay }}
      <input v-model.number="delay" type="range" max="1000" step="50" />
    </label>
  </div>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px;
  width: 100%;
  margin-top: auto;
}
.demo-field {
  flex-direction: column;
  align-items: stretch;
  gap: 2px;
  color: var(--demo-muted);
  font-size: 12px;
}
select {
  color: var(--demo-text);
}
input {
  margin: 0;
}
</style>
