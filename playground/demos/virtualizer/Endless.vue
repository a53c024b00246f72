<script setup lang="ts">
import * as Listbox from 'plinth-vue/listbox'
import { Virtualizer } from 'plinth-vue/virtualizer'
import { ref, shallowRef } from 'vue'
import '../theme.css'
import '../rows.css'

const NOTES = [
  '',
  'Paid by card.',
  'Leave it with the neighbours if nobody answers the door.',
]

/** Stands in for one page from a server. */
const weekOf = (week: number) => ({
  label: `Week ${week}`,
  items: Array.from({ length: 12 }, (_, index) => ({
    value: week * 100 + index,
    label: `Order ${week * 100 + index}`,
    note: NOTES[index % 3],
  })),
})

const weeks = shallowRef([weekOf(1), weekOf(2)])
const loading = ref(false)

async function loadMore() {
  if (loading.value) return
  loading.value = true
  await new Promise((resolve) => setTimeout(resolve, 400))
  weeks.value = [...weeks.value, weekOf(weeks.value.length + 1)]
  loading.value = false
}
</script>

<template>
  <div class="demo-stage">
    <Listbox.Root
      :items="weeks"
      :aria-busy="loading"
      class="demo-rows"
      aria-label="Orders"
    >
      <Virtualizer :estimate-size="48" @end-reached="loadMore">
        <template #group="{ group }">
          <div class="demo-rows-heading">{{ group.label }}</div>
        </template>
        <template #default="{ item }">
          <Listbox.Item class="demo-rows-item order" :value="item.value">
            {{ item.label }}
            <small>{{ item.note }}</small>
          </Listbox.Item>
        </template>
      </Virtualizer>
    </Listbox.Root>
    <p class="demo-note">
      {{ loading ? 'Loading…' : `${weeks.length} weeks` }}
    </p>
  </div>
</template>

<style scoped>
.order {
  display: block;
  padding-block: 5px;
}
small {
  display: block;
  color: var(--demo-muted);
}
</style>
