<script setup lang="ts">
import * as ContextMenu from 'plinth-vue/context-menu'
import * as Tree from 'plinth-vue/tree'
import { nextTick, ref, shallowRef, useTemplateRef } from 'vue'
import { useFiles, type File } from './useFiles'
import '../theme.css'
import '../popup.css'
import '../rows.css'

const { files, load, remove, move } = useFiles()
const tree = useTemplateRef('tree')
const selected = ref<string[]>([])
/** The file that the context menu is for, and the one that is being renamed. */
const target = shallowRef(files.value[0]!)
const renaming = shallowRef<File>()

const isFolder = (file: File) => file.isFolder

function selectName(input: unknown) {
  if (input instanceof HTMLInputElement && input !== document.activeElement)
    void nextTick(() => (input.focus(), input.select()))
}

function endRename(name?: string) {
  if (renaming.value && name?.trim()) renaming.value.label = name.trim()
  // The tree moves focus back to the row when the input is gone.
  renaming.value = undefined
}

function onNameKey({ key, isComposing, target }: KeyboardEvent) {
  if (key === 'Escape') endRename()
  if (key === 'Enter' && !isComposing)
    endRename((target as HTMLInputElement).value)
}
</script>

<template>
  <div class="demo-stage">
    <ContextMenu.Root>
      <ContextMenu.Trigger class="explorer">
        <Tree.Root
          ref="tree"
          v-slot="{ rows }"
          v-model="selected"
          :items="files"
          :has-children="isFolder"
          :load-children="load"
          multiple
          selection-behavior="replace"
          class="demo-rows"
          aria-label="Files"
          @move="move"
        >
          <Tree.Item
            v-for="row in rows"
            :key="row.key"
            :row
            class="demo-rows-item"
            :style="{ '--level': row.level }"
            v-slot="{ failed }"
            @pointerdown="target = row.item"
            @focus="target = row.item"
            @keydown.f2.self="renaming = row.item"
          >
            <Tree.ItemToggle class="demo-rows-toggle" />
            <input
              v-if="renaming === row.item"
              :ref="selectName"
              :value="row.item.label"
              class="demo-input"
              aria-label="Name"
              @keydown="onNameKey"
              @blur="endRename(($event.target as HTMLInputElement).value)"
            />
            <template v-else>{{ row.item.label }}</template>
            <span v-if="failed" class="demo-rows-end">
              Failed. Open it again.
            </span>
          </Tree.Item>
        </Tree.Root>
      </ContextMenu.Trigger>
      <ContextMenu.Positioner>
        <ContextMenu.Popup
          class="demo-popup demo-menu demo-fade"
          :aria-label="target.label"
        >
          <ContextMenu.Item class="demo-item" @click="renaming = target">
            Rename
            <kbd>F2</kbd>
          </ContextMenu.Item>
          <ContextMenu.Item
            class="demo-item"
            @click="tree?.startMove(target.id)"
          >
            Move
            <kbd>Ctrl X</kbd>
          </ContextMenu.Item>
          <ContextMenu.Item class="demo-item" @click="remove(target.id)">
            Delete
          </ContextMenu.Item>
        </ContextMenu.Popup>
      </ContextMenu.Positioner>
    </ContextMenu.Root>
  </div>
</template>

<style scoped>
.explorer {
  width: min(100%, 300px);
}
.demo-rows {
  height: 268px;
}
.demo-input {
  width: 100%;
  padding: 0 4px;
  border-radius: 4px;
  font-size: 16px;
}
</style>
