<script setup lang="ts">
import { Combobox, useComboboxFilter } from 'plinth-vue'
import { computed, ref } from 'vue'
import { countries } from '../countries'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

const ALL = '*'
const chosen = ref<string[]>([])
const query = ref('')

const { contains } = useComboboxFilter()
const matches = computed(() =>
  countries.filter((name) => contains(name, query.value.trim())),
)
const hasAll = computed(() =>
  matches.value.every((name) => chosen.value.includes(name)),
)

// The first item stands for all that match, and never gets into the value.
function update(next: string[]) {
  if (!next.includes(ALL)) return void (chosen.value = next)
  const others = chosen.value.filter((name) => !matches.value.includes(name))
  chosen.value = hasAll.value ? others : [...others, ...matches.value]
}
</script>

<template>
  <div class="picker-field">
    <Combobox.Root
      v-model:input-value="query"
      :value="chosen"
      :filtered-items="matches"
      multiple
      @value-change="update"
      @input-value-change="
        (_, { isItemPress, cancel }) => isItemPress && cancel()
      "
    >
      <Combobox.Label class="form-label">Ship to</Combobox.Label>
      <Combobox.Trigger class="picker">
        {{ chosen.length }} of {{ countries.length }} countries
        <Combobox.Icon class="picker-icon chevron" />
      </Combobox.Trigger>
      <Combobox.Positioner :side-offset="6">
        <Combobox.Popup class="popup options fade">
          <Combobox.Input class="search" placeholder="Search" />
          <Combobox.Empty class="message">No such country.</Combobox.Empty>
          <Combobox.List v-slot="{ items }" class="option-list scrolls">
            <Combobox.Item
              v-if="items.length"
              class="item option all"
              :value="ALL"
            >
              {{ hasAll ? 'Deselect' : 'Select' }} all {{ items.length }}
            </Combobox.Item>
            <Combobox.Item
              v-for="item in items"
              :key="item"
              class="item option"
              :value="item"
            >
              <Combobox.ItemIndicator class="tick">✓</Combobox.ItemIndicator>
              {{ item }}
            </Combobox.Item>
          </Combobox.List>
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Root>
  </div>
</template>

<style scoped>
.all {
  font-weight: 600;
}
</style>
