<script setup lang="ts">
import { Toggle, ToggleGroup } from 'plinth-vue'
import * as Field from 'plinth-vue/field'
import * as Menu from 'plinth-vue/menu'
import * as NumberField from 'plinth-vue/number-field'
import * as Select from 'plinth-vue/select'
import * as Toolbar from 'plinth-vue/toolbar'
import * as Tooltip from 'plinth-vue/tooltip'
import { computed, ref } from 'vue'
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
  <div class="demo-stage">
    <Toolbar.Root class="demo-toolbar" aria-label="Text">
      <ToggleGroup
        v-model="marks"
        class="demo-toolbar-group"
        multiple
        aria-label="Style"
      >
        <Toggle
          v-for="(mark, name) in MARKS"
          :key="name"
          class="demo-toolbar-item"
          :value="mark"
          :style="mark"
          :aria-label="name"
        >
          {{ name[0] }}
        </Toggle>
      </ToggleGroup>
      <Toolbar.Separator class="demo-toolbar-line" />

      <Toolbar.Group class="demo-toolbar-group" aria-label="Margin">
        <Tooltip.Provider :delay="400">
          <Tooltip.Root v-for="{ name, icon, by, limit } in shifts" :key="name">
            <Tooltip.Trigger as-child>
              <Toolbar.Button
                class="demo-toolbar-item"
                :aria-label="name"
                :disabled="indent === limit"
                @click="indent += by"
              >
                {{ icon }}
              </Toolbar.Button>
            </Tooltip.Trigger>
            <Tooltip.Positioner :side-offset="10">
              <Tooltip.Popup class="demo-tooltip">{{ name }}</Tooltip.Popup>
            </Tooltip.Positioner>
          </Tooltip.Root>
        </Tooltip.Provider>
      </Toolbar.Group>
      <Toolbar.Separator class="demo-toolbar-line" />

      <Select.Root v-model="font" :items="FONTS">
        <Toolbar.Button
          :as="Select.Trigger"
          class="demo-toolbar-item font"
          aria-label="Font"
        >
          <Select.Value />
          <Select.Icon class="demo-picker-icon demo-chevron" />
        </Toolbar.Button>
        <Select.Positioner :side-offset="8" :align-item-with-trigger="false">
          <Select.Popup
            class="demo-popup demo-options demo-option-list demo-fade"
          >
            <Select.Item
              v-for="(name, value) in FONTS"
              :key="value"
              class="demo-item demo-option"
              :value
            >
              <Select.ItemIndicator class="demo-tick">✓</Select.ItemIndicator>
              <Select.ItemText>{{ name }}</Select.ItemText>
            </Select.Item>
          </Select.Popup>
        </Select.Positioner>
      </Select.Root>

      <Field.Root class="size" validation-mode="onBlur">
        <NumberField.Root v-model="size" :min="12" :max="36" step="any">
          <Toolbar.Input
            :as="NumberField.Input"
            class="demo-toolbar-item"
            aria-label="Size"
          />
        </NumberField.Root>
        <Field.Error class="size-error">
          Enter a size from 12 to 36.
        </Field.Error>
      </Field.Root>

      <Menu.Root>
        <Toolbar.Button :as="Menu.Trigger" class="demo-toolbar-item">
          Case
        </Toolbar.Button>
        <Menu.Positioner :side-offset="8">
          <Menu.Popup class="demo-popup demo-menu demo-fade">
            <Menu.Item
              v-for="(name, value) in CASES"
              :key="value"
              class="demo-item"
              @click="letters = value"
            >
              {{ name }}
            </Menu.Item>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Root>

      <Toolbar.Link class="demo-toolbar-item" href="#/toggle">
        Toggles
      </Toolbar.Link>
    </Toolbar.Root>
    <p class="sample" :style>Carved in stone</p>
  </div>
</template>

<style scoped>
.demo-toolbar,
.sample {
  box-sizing: border-box;
  width: min(100%, 280px);
}
.font {
  justify-content: space-between;
  width: 84px;
  padding-inline-end: 0;
}
.size {
  display: contents;

  input[data-invalid] {
    border-color: var(--demo-danger);
  }
}
/* The error message has its own line, under the controls. */
.size-error {
  order: 1;
  width: 100%;
  padding: 2px 9px;
  color: var(--demo-danger);
  font-size: 13px;
}
.sample {
  margin: 0;
}
</style>
