<script setup lang="ts">
import type { PickerChangeDetails } from 'plinth-vue'
import * as Autocomplete from 'plinth-vue/autocomplete'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'
import '../picker.css'

const symbols: Record<string, string> = {
  'left arrow': '←',
  'right arrow': '→',
  'up arrow': '↑',
  'down arrow': '↓',
  'plus or minus': '±',
  times: '×',
  divide: '÷',
  'almost equal': '≈',
  'not equal': '≠',
  'less or equal': '≤',
  'greater or equal': '≥',
  infinity: '∞',
  euro: '€',
  pound: '£',
  yen: '¥',
  degree: '°',
  section: '§',
  paragraph: '¶',
  copyright: '©',
  star: '★',
}
const names = Object.keys(symbols)
const query = ref('')
const note = ref('')

const COLUMNS = 6
const rowsOf = (items: readonly string[]) =>
  Array.from({ length: Math.ceil(items.length / COLUMNS) }, (_, row) =>
    items.slice(row * COLUMNS, (row + 1) * COLUMNS),
  )

// A picked item is added to the note, and not to the input.
function onText(text: string, { reason }: PickerChangeDetails) {
  if (reason !== 'item-press') query.value = text
}
</script>

<template>
  <div class="demo-stage">
    <Autocomplete.Root
      :value="query"
      :items="names"
      grid
      @value-change="onText"
      @open-change-complete="(open) => open || (query = '')"
    >
      <Autocomplete.Trigger class="demo-button" aria-label="Insert a symbol">
        Insert a symbol
      </Autocomplete.Trigger>
      <Autocomplete.Positioner :side-offset="6">
        <Autocomplete.Popup
          class="demo-popup symbols demo-fade"
          aria-label="Symbols"
        >
          <Autocomplete.Input
            class="demo-search"
            placeholder="Search"
            aria-label="Search symbols"
          />
          <Autocomplete.Empty class="demo-message">
            No such symbol.
          </Autocomplete.Empty>
          <Autocomplete.List
            v-slot="{ items }"
            class="demo-option-list"
            aria-label="Symbols"
          >
            <Autocomplete.Row
              v-for="(row, index) in rowsOf(items)"
              :key="index"
              class="cells"
            >
              <Autocomplete.Item
                v-for="name in row"
                :key="name"
                class="demo-item cell"
                :value="name"
                :aria-label="name"
                @click="note += symbols[name]"
              >
                {{ symbols[name] }}
              </Autocomplete.Item>
            </Autocomplete.Row>
          </Autocomplete.List>
        </Autocomplete.Popup>
      </Autocomplete.Positioner>
    </Autocomplete.Root>
    <p class="demo-note" role="status">{{ note || 'Nothing yet.' }}</p>
  </div>
</template>

<style scoped>
.symbols {
  width: 252px;
}
.cells {
  display: flex;
}
.cell {
  justify-content: center;
  width: 40px;
  height: 40px;
  padding: 0;
  font-size: 22px;
}
</style>
