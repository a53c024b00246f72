<script setup lang="ts">
import type { ComboboxHighlightDetails } from 'plinth-vue'
import * as Combobox from 'plinth-vue/combobox'
import * as Field from 'plinth-vue/field'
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
  <div class="demo-stage">
    <Field.Root class="demo-picker-field">
      <Field.Label class="demo-form-label">Address</Field.Label>
      <Combobox.Root
        v-slot="{ items }"
        :items="addresses"
        virtualized
        @item-highlighted="reveal"
      >
        <Combobox.InputGroup class="demo-picker">
          <Combobox.Input placeholder="Search" />
          <Combobox.Clear class="demo-picker-icon" aria-label="Clear">
            ×
          </Combobox.Clear>
          <Combobox.Trigger
            class="demo-picker-icon demo-chevron"
            aria-label="Show all"
          />
        </Combobox.InputGroup>
        <Combobox.Positioner :side-offset="6">
          <Combobox.Popup class="demo-popup demo-options demo-fade">
            <Combobox.Empty class="demo-message">
              No such address.
            </Combobox.Empty>
            <VirtualRows ref="rows" :items />
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Root>
    </Field.Root>
  </div>
</template>
