<script setup lang="ts">
import {
  Menu,
  NumberField,
  Select,
  Toggle,
  ToggleGroup,
  Toolbar,
  Tooltip,
} from 'plinth-vue'
import { computed, ref } from 'vue'
import { RouterLink } from 'vue-router'
import '../theme.css'
import '../popup.css'
import '../picker.css'
import '../tooltip.css'
import '../toolbar.css'

const MARKS = { Bold: 'font-weight: 700', Italic: 'font-style: italic' }
const FONTS = { 'sans-serif': 'Sans', serif: 'Serif', monospace: 'Mono' }
const CASES = {
  none: 'As typed',
  uppercase: 'Capitals',
  lowercase: 'Small letters',
}

const marks = ref<string[]>([])
const font = ref('serif')
const size = ref<number | null>(24)
const letters = ref('none')
const indent = ref(0)

const shifts = [
  { name: 'Outdent', icon: '⇤', by: -1, limit: 0 },
  { name: 'Indent', icon: '⇥', by: 1, limit: 3 },
]
const style = computed(() => [
  ...marks.value,
  `font-family: ${font.value}`,
  `font-size: ${size.value ?? 24}px`,
  `text-transform: ${letters.value}`,
  `padding-inline-start: ${indent.value * 16}px`,
])
</script>

<template>
  <Toolbar.Root class="toolbar" aria-label="Text">
    <ToggleGroup
      v-model="marks"
      class="toolbar-group"
      multiple
      aria-label="Style"
    >
      <Toggle
        v-for="(mark, name) in MARKS"
        :key="name"
        class="toolbar-item"
        :value="mark"
        :style="mark"
        :aria-label="name"
      >
        {{ name[0] }}
      </Toggle>
    </ToggleGroup>
    <Toolbar.Separator class="toolbar-line" />

    <Toolbar.Group class="toolbar-group" aria-label="Margin">
      <Tooltip.Provider :delay="400">
        <Tooltip.Root v-for="{ name, icon, by, limit } in shifts" :key="name">
          <Tooltip.Trigger as-child>
            <Toolbar.Button
              class="toolbar-item"
              :aria-label="name"
              :disabled="indent === limit"
              @click="indent += by"
            >
              {{ icon }}
            </Toolbar.Button>
          </Tooltip.Trigger>
          <Tooltip.Positioner :side-offset="10">
            <Tooltip.Popup class="tooltip">{{ name }}</Tooltip.Popup>
          </Tooltip.Positioner>
        </Tooltip.Root>
      </Tooltip.Provider>
    </Toolbar.Group>
    <Toolbar.Separator class="toolbar-line" />

    <Select.Root v-model="font" :items="FONTS">
      <Toolbar.Button
        :as="Select.Trigger"
        class="toolbar-item font"
        aria-label="Font"
      >
        <Select.Value />
        <Select.Icon class="picker-icon chevron" />
      </Toolbar.Button>
      <Select.Positioner :side-offset="8" :align-item-with-trigger="false">
        <Select.Popup class="popup options option-list fade">
          <Select.Item
            v-for="(name, value) in FONTS"
            :key="value"
            class="item option"
            :value
          >
            <Select.ItemIndicator class="tick">✓</Select.ItemIndicator>
            <Select.ItemText>{{ name }}</Select.ItemText>
          </Select.Item>
        </Select.Popup>
      </Select.Positioner>
    </Select.Root>

    <NumberField.Root v-model="size" :min="12" :max="36">
      <Toolbar.Input
        :as="NumberField.Input"
        class="toolbar-item"
        aria-label="Size"
      />
    </NumberField.Root>

    <Menu.Root>
      <Toolbar.Button :as="Menu.Trigger" class="toolbar-item">
        Case
      </Toolbar.Button>
      <Menu.Positioner :side-offset="8">
        <Menu.Popup class="popup menu fade">
          <Menu.Item
            v-for="(name, value) in CASES"
            :key="value"
            class="item"
            @click="letters = value"
          >
            {{ name }}
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>

    <Toolbar.Link :as="RouterLink" class="toolbar-item" to="/toggle">
      Toggles
    </Toolbar.Link>
  </Toolbar.Root>
  <p class="sample" :style>Carved in stone</p>
</template>

<style scoped>
.toolbar,
.sample {
  box-sizing: border-box;
  width: min(100%, 280px);
}
.font {
  justify-content: space-between;
  width: 84px;
  padding-inline-end: 0;
}
.sample {
  margin: 0;
}
</style>
