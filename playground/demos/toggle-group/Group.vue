<script setup lang="ts">
import { Toggle, ToggleGroup } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const MARKS = {
  Bold: 'font-weight: 700',
  Italic: 'font-style: italic',
  Underline: 'text-decoration: underline',
}
const styles = ref([MARKS.Italic])
const align = ref(['center'])
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <ToggleGroup
        v-model="styles"
        class="demo-toggles"
        multiple
        aria-label="Format"
      >
        <Toggle
          v-for="(style, name) in MARKS"
          :key="name"
          class="demo-toggle"
          :value="style"
          :style
          :aria-label="name"
        >
          {{ name[0] }}
        </Toggle>
      </ToggleGroup>

      <!-- An empty list is refused, so that one toggle always stays pressed. -->
      <ToggleGroup
        v-model="align"
        class="demo-toggles"
        aria-label="Alignment"
        @value-change="(value, { cancel }) => value.length || cancel()"
      >
        <Toggle class="demo-toggle" value="start">Start</Toggle>
        <Toggle class="demo-toggle" value="center">Centre</Toggle>
        <Toggle class="demo-toggle" value="end">End</Toggle>
      </ToggleGroup>
    </div>
    <p class="demo-form" :style="[...styles, `text-align: ${align[0]}`]">
      Carved in stone
    </p>
  </div>
</template>
