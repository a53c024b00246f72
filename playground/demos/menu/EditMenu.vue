<script setup lang="ts">
import {
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuTrigger,
} from 'plinth-vue'
import { useEditor } from './useEditor'
import '../theme.css'
import '../popup.css'
import './editor.css'

const { text, commands, readSelection } = useEditor()
</script>

<template>
  <div class="editor">
    <MenuRoot @open-change="readSelection">
      <MenuTrigger class="button">Edit</MenuTrigger>
      <MenuPositioner :side-offset="6" align="start">
        <MenuPopup class="popup menu fade">
          <MenuItem
            v-for="{ name, disabled, run } in commands"
            :key="name"
            class="item"
            :disabled
            @click="run"
          >
            {{ name }}
          </MenuItem>
        </MenuPopup>
      </MenuPositioner>
    </MenuRoot>
    <textarea ref="field" v-model="text" class="input" aria-label="Text" />
  </div>
</template>
