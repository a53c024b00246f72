<script setup lang="ts" generic="Command extends { label: string }">
import * as Autocomplete from 'plinth-vue/autocomplete'
import * as Dialog from 'plinth-vue/dialog'
import UiIcon from './UiIcon.vue'
import UiIconButton from './UiIconButton.vue'

defineProps<{
  label: string
  placeholder: string
  groups: { name: string; items: Command[] }[]
}>()
defineEmits<{ pick: [command: Command] }>()
defineSlots<{ icon(props: { command: Command }): unknown }>()
</script>

<template>
  <Dialog.Backdrop class="tk-backdrop tk-instant" />
  <Dialog.Popup class="tk-layer tk-surface tk-dialog" :aria-label="label">
    <Autocomplete.Root v-slot="{ items }" :items="groups" inline auto-highlight="always">
      <div class="tk-palette-search">
        <UiIcon name="search" />
        <Autocomplete.Input class="tk-palette-input" :aria-label="placeholder" :placeholder autofocus />
        <Dialog.Close :as="UiIconButton" icon="close" label="Close" />
      </div>
      <Autocomplete.Empty class="tk-no-options">Nothing matches.</Autocomplete.Empty>
      <Autocomplete.List class="tk-palette-list" :aria-label="label">
        <Autocomplete.Group v-for="group in items" :key="group.name">
          <Autocomplete.GroupLabel class="tk-palette-group">{{ group.name }}</Autocomplete.GroupLabel>
          <Autocomplete.Item
            v-for="command in group.items"
            :key="command.label"
            class="tk-option"
            :value="command"
            @click="$emit('pick', command)"
          >
            <slot name="icon" :command />
            <span class="tk-palette-label">{{ command.label }}</span>
          </Autocomplete.Item>
        </Autocomplete.Group>
      </Autocomplete.List>
    </Autocomplete.Root>
  </Dialog.Popup>
</template>

<style scoped src="./popup.css" />
<style scoped src="./panel.css" />
<style scoped>
/* If the palette were opened again while fading out, it would still hold the last query. */
.tk-instant {
  transition: none;
}
.tk-dialog {
  --width: 580px;
}
.tk-palette-search {
  display: flex;
  align-items: center;
  gap: 9px;
  padding: 0 8px 0 15px;
  border-bottom: 1px solid var(--demo-line);
  color: var(--demo-muted);
}
.tk-palette-input {
  flex: 1;
  min-width: 0;
  height: 50px;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
  color: var(--demo-text);
  font: inherit;
  font-size: 16px;

  &::placeholder {
    color: var(--demo-muted);
  }
}
.tk-palette-list:not(:empty) {
  max-height: min(380px, 56dvh);
  overflow-y: auto;
  padding: 0 6px 6px;
  scroll-padding-block: 34px 6px;
}
.tk-palette-group {
  padding: 10px 9px 4px;
  color: var(--demo-muted);
  font-size: 12px;
  font-weight: 500;
}
.tk-palette-label {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
