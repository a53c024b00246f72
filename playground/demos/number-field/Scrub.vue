<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as NumberField from 'plinth-vue/number-field'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const angle = ref<number | null>(15)
</script>

<template>
  <div class="demo-stage">
    <div class="tile" :style="{ rotate: `${angle ?? 0}deg` }" />
    <Field.Root style="width: 170px" validation-mode="onBlur">
      <NumberField.Root
        v-model="angle"
        class="demo-form-field"
        :format="{ style: 'unit', unit: 'degree', unitDisplay: 'narrow' }"
      >
        <NumberField.ScrubArea class="scrub">
          <Field.Label class="demo-form-label scrub">Rotation</Field.Label>
          <span aria-hidden="true">↔</span>
          <NumberField.ScrubAreaCursor>
            <svg
              width="28"
              height="14"
              fill="#000"
              stroke="#fff"
              aria-hidden="true"
            >
              <path d="M1 7l7-6v4h12V1l7 6-7 6V9H8v4z" />
            </svg>
          </NumberField.ScrubAreaCursor>
        </NumberField.ScrubArea>
        <NumberField.Input class="demo-input" />
        <Field.Error class="demo-form-error">That is not an angle.</Field.Error>
      </NumberField.Root>
    </Field.Root>
  </div>
</template>

<style scoped>
.tile {
  width: 64px;
  height: 64px;
  margin: 12px;
  border-radius: 28px 8px 8px;
  background: var(--demo-accent);
}
.scrub {
  display: flex;
  align-items: center;
  justify-content: space-between;
  cursor: ew-resize;
  user-select: none;
}
</style>
