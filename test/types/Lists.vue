<script setup lang="ts">
import { useListbox, useTagsInput, useTree, type TreeMove } from 'plinth-vue'
import * as Listbox from 'plinth-vue/listbox'
import * as TagsInput from 'plinth-vue/tags-input'
import * as Tree from 'plinth-vue/tree'
import { Virtualizer } from 'plinth-vue/virtualizer'
import { ref } from 'vue'

interface Folder {
  id: number
  name: string
  children?: Folder[]
}

const folders: Folder[] = []
const [one, several, tags] = [ref<number | null>(null), ref<number[]>([]), ref<string[]>([])]
const move = ({ keys }: TreeMove<number>) => keys.map(Math.abs)

const { rows, value } = useTree({ items: folders, value: several, multiple: true })
rows.value[0]?.item.name.toUpperCase()
value.value.map(Math.abs)
// @ts-expect-error A folder has no size.
void rows.value[0]?.item.size
useListbox({ value: one }).value.value?.toFixed()
// @ts-expect-error Tags are strings.
useTagsInput({ value: several })
</script>

<template>
  <Listbox.Root v-model="several" multiple :items="[1, 2]">
    <Virtualizer v-slot="{ item, index }" :estimate-size="() => 20" class="rows">
      <Listbox.Item :value="item">{{ index.toFixed() }}</Listbox.Item>
    </Virtualizer>
  </Listbox.Root>
  <!-- @vue-expect-error With `multiple`, the value is an array. -->
  <Listbox.Root v-model="one" multiple />

  <Tree.Root
    v-slot="{ rows: shown }"
    v-model="one"
    v-model:expanded="several"
    :items="folders"
    :get-item-label="(folder) => folder.name"
    :load-children="async (_, { signal }) => (signal.aborted ? [] : folders)"
    @move="move"
  >
    <Tree.Item v-for="row in shown" :key="row.key" v-slot="{ dropPosition }" :row>
      {{ row.item.name }} {{ row.key.toFixed() }} {{ dropPosition?.toUpperCase() }}
      <!-- @vue-expect-error A folder has no size. -->
      {{ row.item.size }}
    </Tree.Item>
  </Tree.Root>

  <TagsInput.Root
    v-model="tags"
    :validate-tag="(text) => !text.length && 'Empty'"
    @tag-reject="({ reason }) => reason.length"
  />
  <!-- @vue-expect-error Tags are strings. -->
  <TagsInput.Root v-model="several" />
</template>
