<script setup lang="ts">
import { Button } from 'plinth-vue'
import * as Tabs from 'plinth-vue/tabs'
import { ref, useTemplateRef } from 'vue'
import '../theme.css'
import '../tabs.css'

const drafts = ref([1, 2, 3])
const chosen = ref<number | null>(1)
const addButton = useTemplateRef('addButton')
let last = 3

function add() {
  drafts.value.push(++last)
  chosen.value = last
}

// The value is controlled, so this function chooses the next active tab.
function close(draft: number | null) {
  const index = drafts.value.findIndex((each) => each === draft)
  drafts.value.splice(index, 1)
  if (draft === chosen.value)
    chosen.value = drafts.value[index] ?? drafts.value.at(-1) ?? null
  // When the last tab closes, no tab is left to take focus.
  if (!drafts.value.length) addButton.value?.focus()
}
</script>

<template>
  <div class="demo-stage">
    <Tabs.Root v-if="drafts.length" v-model="chosen" class="demo-tabs">
      <Tabs.List class="demo-tab-list" aria-label="Drafts">
        <Tabs.Tab
          v-for="draft in drafts"
          :key="draft"
          class="demo-tab"
          :value="draft"
          aria-keyshortcuts="Delete"
          @keydown.delete="close(draft)"
        >
          Draft {{ draft }}
          <!-- A tab may not contain a button, so this icon is only for pointer users. -->
          <span class="cross" aria-hidden="true" @click.stop="close(draft)" />
        </Tabs.Tab>
        <Tabs.Indicator class="demo-tab-line" />
      </Tabs.List>
      <Tabs.Panel
        v-for="draft in drafts"
        :key="draft"
        class="demo-tab-panel"
        :value="draft"
      >
        Nothing is written in draft {{ draft }} yet.
      </Tabs.Panel>
    </Tabs.Root>
    <p v-else class="demo-note">No draft is open.</p>
    <div class="demo-row">
      <button ref="addButton" class="demo-button" @click="add">
        New draft
      </button>
      <Button
        class="demo-button"
        :disabled="!drafts.length"
        focusable-when-disabled
        @click="close(chosen)"
      >
        Close draft
      </Button>
    </div>
  </div>
</template>

<style scoped>
.demo-tab {
  padding-inline-end: 4px;
}
.cross {
  padding: 2px 6px;
  border-radius: 5px;

  &::before {
    content: '×';
  }
  &:hover {
    background: var(--demo-tint);
  }
}
</style>
