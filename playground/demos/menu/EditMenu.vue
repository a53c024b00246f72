<script setup lang="ts">
import { Menu } from 'plinth-vue'
import { useEditor } from './useEditor'
import '../theme.css'
import '../popup.css'
import './editor.css'

const { text, commands } = useEditor()
</script>

<template>
  <div class="editor">
    <Menu.Root>
      <Menu.Trigger class="button">Edit</Menu.Trigger>
      <Menu.Positioner :side-offset="6" align="start">
        <Menu.Popup class="popup menu fade">
          <Menu.Item
            v-for="{ name, disabled, run } in commands"
            :key="name"
            class="item"
            :disabled
            @click="run"
          >
            {{ name }}
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
    <textarea ref="field" v-model="text" class="input" aria-label="Text" />
  </div>
</template>
