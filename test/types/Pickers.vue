<script setup lang="ts">
import { Autocomplete, Combobox, createComboboxItems, Select, useCombobox, useSelect } from 'plinth-vue'
import { ref } from 'vue'

interface Tree {
  id: number
  name: string
}

const trees: Tree[] = [{ id: 1, name: 'Ash' }]
const groups = [{ title: 'Broadleaf', items: trees }]
const byId = createComboboxItems(trees, { getValue: ({ id }) => id, getLabel: ({ name }) => name })
const [tree, wood, id, text] = [ref<Tree | null>(null), ref<Tree[]>([]), ref<number | null>(null), ref('')]
const size = ref<'s' | 'm'>('s')
const sizes = ref<('s' | 'm')[]>([])

const several = useSelect({ value: sizes, multiple: true })
const search = useCombobox({ items: trees, onValueChange: (value) => value?.name })
</script>

<template>
  <Select.Root v-model="size" @value-change="(value) => value?.toUpperCase()" />
  <Select.Root v-slot="{ value }" v-model="sizes" multiple>{{
    value.map((each) => each.length)
  }}</Select.Root>
  <Select.Root v-model="tree" :is-item-equal-to-value="(a, b) => a.id === b.id" />
  <!-- @vue-expect-error It is a list under `multiple`. -->
  <Select.Root v-model="size" multiple />
  <!-- @vue-expect-error The items are of another type. -->
  <Select.Root v-model="size" :items="[{ value: 1, label: 'One' }]" />

  <Combobox.Root v-slot="{ items }" v-model="tree" :items="trees" :item-to-string-label="(it) => it.name">
    {{ items[0]?.name }}
  </Combobox.Root>
  <Combobox.Root v-model="wood" :items="groups" multiple @value-change="(value) => value[0]?.name" />
  <Combobox.Root :items="trees" @value-change="(value) => value?.name" />
  <Combobox.Root v-model="id" :items="byId" :filter="(item) => !!item.name" />
  <!-- @vue-expect-error A tree has no such member. -->
  <Combobox.Root :items="trees" @value-change="(value) => value?.height" />
  <!-- @vue-expect-error It is a list under `multiple`. -->
  <Combobox.Root v-model="tree" :items="trees" multiple />
  <!-- @vue-expect-error The model follows the items. -->
  <Combobox.Root v-model="text" :items="trees" />

  <Autocomplete.Root v-model="text" :items="trees" :item-to-string-value="(it) => it.name" mode="both" />
  <!-- @vue-expect-error Its value is text. -->
  <Autocomplete.Root v-model="tree" :items="trees" />

  {{ several.value.value.length }} {{ search.items.value[0]?.name }}
</template>
