<script setup lang="ts">
import { useComboboxFilter } from 'plinth-vue'
import * as Combobox from 'plinth-vue/combobox'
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

// The first item selects all matching items. It is never added to the value itself.
function update(next: string[]) {
  if (!next.includes(ALL)) return void (chosen.value = next)
  const others = chosen.value.filter((name) => !matches.value.includes(name))
  chosen.value = hasAll.value ? others : [...others, ...matches.value]
}
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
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
        <Combobox.Label class="demo-form-label">Ship to</Combobox.Label>
        <Combobox.Trigger class="demo-picker">
          {{ chosen.length }} of {{ countries.length }} countries
          <Combobox.Icon class="demo-picker-icon demo-chevron" />
        </Combobox.Trigger>
        <Combobox.Positioner :side-offset="6">
          <Combobox.Popup class="demo-popup demo-options demo-fade">
            <Combobox.Input class="demo-search" placeholder="Search" />
            <Combobox.Empty class="demo-message">
              No such country.
            </Combobox.Empty>
            <Combobox.List
              v-slot="{ items }"
              class="demo-option-list demo-scrolls"
            >
              <Combobox.Item
                v-if="items.length"
                class="demo-item demo-option all"
                :value="ALL"
              >
                {{ hasAll ? 'Deselect' : 'Select' }} all {{ items.length }}
              </Combobox.Item>
              <Combobox.Item
                v-for="item in items"
                :key="item"
                class="demo-item demo-option"
                :value="item"
              >
                <Combobox.ItemIndicator class="demo-tick">
                  ✓
                </Combobox.ItemIndicator>
                {{ item }}
              </Combobox.Item>
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Root>
    </div>
  </div>
</template>

<style scoped>
.all {
  font-weight: 600;
}
</style>
