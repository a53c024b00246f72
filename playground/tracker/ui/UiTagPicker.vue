<script setup lang="ts" generic="Tag extends string">
import type { PickerChangeDetails } from 'plinth-vue'
import * as Combobox from 'plinth-vue/combobox'
import { useTypedChips } from '../../demos/combobox/useTypedChips'
import UiIcon from './UiIcon.vue'

defineProps<{ options: readonly Tag[]; placeholder: string }>()
defineSlots<{ icon?(props: { option: Tag }): unknown }>()
const chosen = defineModel<Tag[]>({ required: true })
const { text, open, highlighted, onEnter } = useTypedChips(chosen)

/**
 * Escape would remove every tag. When that change is cancelled, Escape reaches the dialog or the drawer around the
 * field.
 */
function keepOnEscape(_: Tag[], { reason, cancel }: PickerChangeDetails) {
  if (reason === 'escape-key') cancel()
}
</script>

<template>
  <Combobox.Root
    v-slot="{ items }"
    v-model="chosen"
    v-model:input-value="text"
    v-model:open="open"
    :items="options"
    multiple
    auto-highlight
    modal
    @item-highlighted="highlighted = $event"
    @value-change="keepOnEscape"
  >
    <Combobox.InputGroup class="tk-control tk-tags">
      <Combobox.Chips class="tk-chips" aria-label="Chosen">
        <Combobox.Chip v-for="tag in chosen" :key="tag" class="tk-chip">
          <slot name="icon" :option="tag" />
          {{ tag }}
          <Combobox.ChipRemove class="tk-chip-remove" :aria-label="`Remove ${tag}`">
            <UiIcon name="close" />
          </Combobox.ChipRemove>
        </Combobox.Chip>
        <Combobox.Input
          class="tk-tags-input"
          :placeholder="chosen.length ? '' : placeholder"
          @keydown.enter="onEnter"
        />
      </Combobox.Chips>
    </Combobox.InputGroup>
    <Combobox.Positioner class="tk-layer" align="start" :side-offset="4">
      <Combobox.Popup class="tk-surface tk-fade">
        <Combobox.Empty class="tk-no-options">Nothing matches.</Combobox.Empty>
        <Combobox.List class="tk-list">
          <Combobox.Item v-for="option in items" :key="option" class="tk-option" :value="option">
            <slot name="icon" :option />
            {{ option }}
            <Combobox.ItemIndicator class="tk-option-end"><UiIcon name="check" /></Combobox.ItemIndicator>
          </Combobox.Item>
        </Combobox.List>
      </Combobox.Popup>
    </Combobox.Positioner>
  </Combobox.Root>
</template>

<style scoped src="./control.css" />
<style scoped src="./popup.css" />
<style scoped>
.tk-tags {
  display: grid;
  align-items: center;
  padding: 4px;
}
.tk-chips {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.tk-chip {
  display: flex;
  align-items: center;
  gap: 5px;
  padding-inline-start: 8px;
  border-radius: 5px;
  outline-offset: 0;
  background: var(--demo-stage);
  font-size: 13px;
}
.tk-chip-remove {
  padding: 4px;
  border: 0;
  background: none;
  color: var(--demo-muted);
  line-height: 0;
}
.tk-tags-input {
  flex: 1 0 40px;
  width: 0;
  padding: 1px 6px;
  border: 0;
  outline: none;
  background: none;
  color: inherit;
  font: inherit;
}
.tk-list {
  box-sizing: border-box;
}
.tk-list:empty {
  padding-block: 0;
}
</style>
