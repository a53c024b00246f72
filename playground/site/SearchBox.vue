<script setup lang="ts">
import { useAsyncState } from '@vueuse/core'
import * as Combobox from 'plinth-vue/combobox'
import { computed, ref } from 'vue'
import { RouterLink } from 'vue-router'
import { loadSearch } from './loadSearch'
import type { Result } from './search'

defineEmits<{ leave: [] }>()

const { state: search, error } = useAsyncState(loadSearch, undefined, { onError: () => {} })
const query = ref('')
const results = computed(() => search.value?.(query.value) ?? [])

const status = computed(() => {
  if (error.value) return 'The search could not be loaded. Reload the page to try again.'
  if (!query.value.trim()) return 'Look for a family, a prop or a topic: “tooltip”, “side-offset”, “focus”.'
  if (!search.value) return 'Loading…'
  return results.value.length ? '' : `Nothing was found for “${query.value}”.`
})
</script>

<template>
  <Combobox.Root
    v-model:input-value="query"
    :items="results"
    :filter="null"
    :item-to-string-label="({ heading }: Result) => heading"
    inline
    auto-highlight
  >
    <div class="search-top">
      <Combobox.Input
        class="search-input"
        placeholder="Search the manual"
        aria-label="Search the manual"
        autofocus
      />
      <slot />
    </div>
    <Combobox.Status class="search-status">{{ status }}</Combobox.Status>
    <Combobox.List class="search-results" aria-label="Results">
      <Combobox.Item
        v-for="result in results"
        :key="result.to"
        :as="RouterLink"
        :to="result.to"
        :value="result"
        class="search-result"
        @click="$emit('leave')"
      >
        <span class="search-title">
          <strong>{{ result.heading }}</strong>
          <small v-if="result.page !== result.heading">{{ result.page }}</small>
        </span>
        <span class="search-excerpt">{{ result.excerpt }}</span>
      </Combobox.Item>
    </Combobox.List>
  </Combobox.Root>
</template>

<style scoped>
.search-top {
  display: flex;
  align-items: center;
  padding-inline-end: 10px;
  border-bottom: 1px solid var(--demo-line);

  &:has(input:focus-visible) {
    border-color: var(--demo-accent);
  }
}
.search-input {
  flex: 1;
  min-width: 0;
  padding: 15px 18px;
  border: 0;
  outline: none;
  background: none;
  color: inherit;
  font: inherit;
  font-size: 16px;
}
.search-status:not(:empty) {
  padding: 18px;
  color: var(--demo-muted);
  font-size: 14px;
  overflow-wrap: anywhere;
}
.search-results:not([data-empty]) {
  max-height: min(460px, 60dvh);
  overflow-y: auto;
  padding: 6px;
  scroll-padding: 6px;
}
.search-result {
  display: block;
  padding: 8px 12px;
  border-radius: 8px;
  color: inherit;
  text-decoration: none;

  &[data-highlighted] {
    background: var(--demo-tint);
  }
}
.search-title {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  column-gap: 12px;
}
strong {
  font-weight: 600;
}
small,
.search-excerpt {
  color: var(--demo-muted);
  font-size: 13px;
}
.search-excerpt {
  display: block;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
