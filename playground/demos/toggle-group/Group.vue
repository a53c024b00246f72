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
  <div class="row">
    <ToggleGroup v-model="styles" class="toggles" multiple aria-label="Format">
      <Toggle
        v-for="(style, name) in MARKS"
        :key="name"
        class="toggle"
        :value="style"
        :style
        :aria-label="name"
      >
        {{ name[0] }}
      </Toggle>
    </ToggleGroup>

    <!-- Refusing an empty list keeps one pressed. -->
    <ToggleGroup
      v-model="align"
      class="toggles"
      aria-label="Alignment"
      @value-change="(value, { cancel }) => value.length || cancel()"
    >
      <Toggle class="toggle" value="start">Start</Toggle>
      <Toggle class="toggle" value="center">Centre</Toggle>
      <Toggle class="toggle" value="end">End</Toggle>
    </ToggleGroup>
  </div>
  <p class="form" :style="[...styles, `text-align: ${align[0]}`]">
    Carved in stone
  </p>
</template>
