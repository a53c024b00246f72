<script setup lang="ts">
import { useSwitch } from 'plinth-vue'
import '../theme.css'

const { checked, focusVisible, getInputProps } = useSwitch()
</script>

<template>
  <div class="demo-stage">
    <label class="sign" :class="{ lit: checked, focused: focusVisible }">
      <input v-bind="getInputProps()" />
      On air
    </label>
  </div>
</template>

<style scoped>
.sign {
  padding: 10px 26px;
  border: 2px solid;
  border-radius: 10px;
  color: var(--demo-muted);
  font-weight: 700;
  letter-spacing: 0.12em;
  text-transform: uppercase;
  user-select: none;
}
.lit {
  border-color: #c62828;
  background: #c62828;
  box-shadow: 0 0 28px #c6282899;
  color: #fff;
}
.focused {
  outline: 2px solid var(--demo-accent);
  outline-offset: 3px;
}
input {
  position: absolute;
  opacity: 0;
}
</style>
