<script setup lang="ts">
import { Combobox, Field, type ComboboxHighlightDetails } from 'plinth-vue'
import { useTemplateRef } from 'vue'
import VirtualRows from '../VirtualRows.vue'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'

// A plain array: Vue need not make 100,000 items reactive.
const addresses = Array.from(
  { length: 100_000 },
  (_, index) => `${index + 1} Long Street`,
)
const rows = useTemplateRef('rows')

function reveal(_: unknown, { index, reason }: ComboboxHighlightDetails) {
  if (index >= 0 && reason !== 'pointer') rows.value?.scrollToIndex(index)
}
</script>

<template>
  <Field.Root class="picker-field">
    <Field.Label class="form-label">Address</Field.Label>
    <Combobox.Root
      v-slot="{ items }"
      :items="addresses"
      virtualized
      @item-highlighted="reveal"
    >
      <Combobox.InputGroup class="picker">
        <Combobox.Input placeholder="Search" />
        <Combobox.Clear class="picker-icon" aria-label="Clear">
          ×
        </Combobox.Clear>
        <Combobox.Trigger class="picker-icon chevron" aria-label="Show all" />
      </Combobox.InputGroup>
      <Combobox.Positioner :side-offset="6">
        <Combobox.Popup class="popup options fade">
          <Combobox.Empty class="message">No such address.</Combobox.Empty>
          <VirtualRows ref="rows" :items />
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Root>
  </Field.Root>
</template>
