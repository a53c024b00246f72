<script setup lang="ts">
import { SwitchUnstyled, type SwitchUnstyledOwnerState } from 'plinth-vue'
import { h } from 'vue'
import '../theme.css'
import '../switch.css'

const Thumb = ({ ownerState }: { ownerState: SwitchUnstyledOwnerState }) =>
  h('span', { 'aria-hidden': true }, ownerState.checked ? '✓' : '✕')
Thumb.props = ['ownerState']
</script>

<template>
  <div class="demo-stage">
    <label class="demo-field">
      <SwitchUnstyled
        default-checked
        :components="{ Thumb }"
        :components-props="{ thumb: { class: 'glyph' } }"
      />
      Autosave
    </label>
  </div>
</template>

<style scoped>
:deep(.glyph) {
  font-size: 10px;
  line-height: 16px;
  text-align: center;
}
</style>
