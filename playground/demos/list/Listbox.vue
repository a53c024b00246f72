<script setup lang="ts">
import { useList } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../list.css'

const stones = [
  'Basalt',
  'Flint',
  'Gneiss',
  'Granite',
  'Limestone',
  'Marble',
  'Porphyry',
  'Sandstone',
  'Slate',
].map((name) => ({ name, inStock: name !== 'Gneiss' }))
const multiple = ref(true)

const { selectedValues, getRootProps, getItemProps } = useList({
  items: stones,
  defaultSelectedValues: [stones[3]!],
  selectionMode: () => (multiple.value ? 'multiple' : 'single'),
  getItemKey: (stone) => stone.name,
  isItemDisabled: (stone) => !stone.inStock,
})
</script>

<template>
  <div class="demo-stage">
    <ul class="demo-listbox" aria-label="Stones" v-bind="getRootProps()">
      <li
        v-for="stone in stones"
        :key="stone.name"
        class="demo-listbox-option"
        v-bind="getItemProps(stone)"
      >
        {{ stone.name }}
      </li>
    </ul>
    <label class="demo-field">
      <input v-model="multiple" type="checkbox" />
      Multiple selection
    </label>
    <p class="demo-note">
      {{ selectedValues.map((stone) => stone.name).join(', ') }}
    </p>
  </div>
</template>
